package metamodel.core.source;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import metamodel.core.classfile.ClassFile;

/**
 * What one domain bundle, or one plain domain, brings.
 *
 * @param classes the domain's classes, by where they are
 * @param libraries where else to look for a class
 */
record Input(
        Map<ClassSource, List<ClassFile>> classes,
        Predicate<String> acceptsUnannotated,
        List<ClassSource> libraries,
        List<String> problems,
        List<String> notices,
        Set<String> annotationTypes) {

    Input(
            Map<ClassSource, List<ClassFile>> classes,
            Predicate<String> acceptsUnannotated,
            List<ClassSource> libraries,
            List<String> problems,
            List<String> notices) {
        this(classes, acceptsUnannotated, libraries, problems, notices, new HashSet<>());
        classes.values().forEach(files -> files.forEach(file -> file.collectAnnotationTypes(annotationTypes)));
    }

    void close() {
        libraries.forEach(ClassSource::close);
        classes.keySet().forEach(ClassSource::close);
    }
}
