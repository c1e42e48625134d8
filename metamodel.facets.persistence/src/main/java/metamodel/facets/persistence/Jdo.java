package metamodel.facets.persistence;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import metamodel.api.classfile.AnnotationInfo;
import metamodel.api.classfile.ClassInfo;

/** The names by which JDO is known. */
final class Jdo {
    /** JDO is read under the conventions that Isis and its successors share. */
    static final String MODELS = "applib";

    /** The package of Isis's own JDO factories, for aliases. */
    static final String PLUGIN = "org.apache.isis.persistence.jdo.datanucleus5.metamodel.";

    static final String ANNOTATION = "javax.jdo.annotations.";
    static final String PERSISTENCE_CAPABLE = ANNOTATION + "PersistenceCapable";

    private Jdo() {}

    /** A subclass of a persistent class is enhanced through it, and so counts too. */
    static boolean isPersistent(ClassInfo type) {
        return type.hasAnnotation(PERSISTENCE_CAPABLE);
    }

    static Map<String, String> pick(AnnotationInfo annotation, String... attributes) {
        Map<String, String> picked = new HashMap<>();
        Stream.of(attributes)
                .forEach(attribute -> annotation.getString(attribute).ifPresent(value -> picked.put(attribute, value)));
        return picked;
    }
}
