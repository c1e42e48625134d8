package metamodel.core.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import metamodel.core.classfile.ClassFile;
import metamodel.core.work.WeakIndex;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.wiring.BundleWiring;

/**
 * Says where the names in a class lead. Its answers never change, and a bundle's follow from its wiring alone. So one
 * finder serves while domain bundles come and go, and what was worked out from its answers stays true.
 */
public final class ClassFinder {
    private final JdkSource jdk;
    private final List<Input> plainInputs;
    private final Map<String, Located> plainClasses = new HashMap<>();
    private final List<ClassSource> libraries = new ArrayList<>();
    private final WeakIndex<BundleWiring, BundleSource> bundles = new WeakIndex<>();

    /** A class file and the source that holds it. */
    public record Located(ClassSource source, ClassFile file) {}

    ClassFinder(JdkSource jdk, List<Input> plainInputs) {
        this.jdk = jdk;
        this.plainInputs = plainInputs;
        for (Input input : plainInputs) {
            input.classes()
                    .forEach((source, files) ->
                            files.forEach(file -> plainClasses.putIfAbsent(file.name(), new Located(source, file))));
            libraries.addAll(input.libraries());
        }
    }

    List<Input> plainInputs() {
        return plainInputs;
    }

    /** Takes in a domain bundle. Returns false if its wiring's classes have been found in another source already. */
    boolean adopt(BundleSource source) {
        return bundles.findOrMake(source.wiring(), wiring -> source) == source;
    }

    /** Returns the source whose class wins over this source's of the same name; it may be that source itself. */
    ClassSource winnerOver(ClassSource source, String className) {
        Located first = source instanceof BundleSource ? null : plainClasses.get(className);
        return first == null ? source : first.source;
    }

    public ClassSource jdk() {
        return jdk;
    }

    /**
     * Finds the class that a class of the given source links to: in the JDK, through a bundle's wiring, among the plain
     * inputs, or on their class path. Returns null if there is none, and throws {@code UnreadableException}.
     */
    public @Nullable Located locate(ClassSource from, String className) {
        Located found = in(jdk, className);
        if (found == null && from instanceof BundleSource bundle) {
            found = in(bundles.findOrMake(bundle.providerOf(className), BundleSource::new), className);
        }
        if (found == null) {
            found = plainClasses.get(className);
        }
        for (int i = 0; found == null && i < libraries.size(); i++) {
            found = in(libraries.get(i), className);
        }
        return found;
    }

    /** Finds a class of the plain inputs, or else the one that they link to under this name. */
    public @Nullable Located locateOutsideBundles(String className) {
        Located own = plainClasses.get(className);
        return own != null ? own : locate(jdk, className);
    }

    private static @Nullable Located in(ClassSource source, String className) {
        ClassFile file = source.find(className);
        return file == null ? null : new Located(source, file);
    }
}
