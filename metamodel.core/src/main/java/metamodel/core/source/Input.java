package metamodel.core.source;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import metamodel.core.classfile.ClassFile;

/**
 * What was read from one domain bundle or one plain domain.
 *
 * @param classes the domain's classes, by their source
 * @param libraries where else to look for a class
 * @param configuration the files that may be configuration, by their paths; of two with one path, the first
 * @param files the text files, by their paths
 * @param poms the POMs that built the classes
 * @param sources the files and folders that were read or looked for
 * @param classPathAdvice how to supply the dependencies, for each project whose dependencies are not known
 */
record Input(
        Map<ClassSource, List<ClassFile>> classes,
        Predicate<String> acceptsUnannotated,
        List<ClassSource> libraries,
        Map<String, Resource> configuration,
        Map<String, String> files,
        Poms poms,
        List<Path> sources,
        List<String> classPathAdvice,
        List<String> problems,
        List<String> notices) {

    /** A file other than a class file. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Resource(String label, byte[] bytes) {}

    void close() {
        libraries.forEach(ClassSource::close);
        classes.keySet().forEach(ClassSource::close);
    }
}
