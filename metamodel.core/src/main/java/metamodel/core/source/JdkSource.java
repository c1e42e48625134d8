package metamodel.core.source;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import metamodel.core.classfile.ClassFile;
import metamodel.core.classfile.ClassFileParser;
import org.jspecify.annotations.Nullable;

/** The classes of the running JDK. */
final class JdkSource extends ClassSource {
    private final Map<String, Module> modulesByPackage = new HashMap<>();

    JdkSource() {
        super("the JDK");
        for (Module module : ModuleLayer.boot().modules()) {
            module.getPackages().forEach(name -> modulesByPackage.put(name, module));
        }
    }

    @Override
    @Nullable
    InputStream open(String path) throws IOException {
        Module module = modulesByPackage.get(
                path.substring(0, Math.max(path.lastIndexOf('/'), 0)).replace('/', '.'));
        InputStream found = module == null ? null : module.getResourceAsStream(path);
        return found == null ? SequencedCollections.standInFor(path) : found;
    }

    @Override
    ClassFile parse(String path, ClassFileParser with, byte[] bytes) {
        return with.parseTrusted(bytes);
    }
}
