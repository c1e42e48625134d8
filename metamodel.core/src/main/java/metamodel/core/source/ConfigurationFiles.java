package metamodel.core.source;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import metamodel.core.classfile.ClassFile;
import metamodel.core.classfile.Limits;

/** Keeps the files of a plain domain that may be configuration, since its archives are closed before anyone asks for one. */
final class ConfigurationFiles {
    private static final String BOOTS = "org.springframework.boot.autoconfigure.SpringBootApplication";

    private final Map<String, Input.Resource> ofApplications = new HashMap<>();
    private final Map<String, Input.Resource> ofOthers = new HashMap<>();
    private long size;

    /** Returns whether there was any. */
    boolean add(ClassSource source, List<String> paths, List<ClassFile> classes) {
        List<String> wanted = paths.stream()
                .filter(path -> path.endsWith(".properties") || path.endsWith(".yml") || path.endsWith(".yaml"))
                .filter(path -> !path.startsWith(MavenMetadata.FOLDER))
                .toList();
        boolean boots = !wanted.isEmpty()
                && classes.stream()
                        .flatMap(file -> file.annotations().stream())
                        .anyMatch(each -> each.type().equals(BOOTS));
        for (String path : wanted) {
            source.load(path).ifPresent(file -> {
                size += file.bytes().length;
                Limits.TEXT_SIZE.check(size);
                (boots ? ofApplications : ofOthers).putIfAbsent(path, file);
            });
        }
        return !wanted.isEmpty();
    }

    /** The module that boots is first on the class path, wherever it stands among the inputs. */
    Map<String, Input.Resource> byPath() {
        Map<String, Input.Resource> all = new HashMap<>(ofOthers);
        all.putAll(ofApplications);
        return all;
    }
}
