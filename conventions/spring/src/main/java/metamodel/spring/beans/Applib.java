package metamodel.spring.beans;

import java.util.List;
import java.util.stream.Stream;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.spec.Release;
import metamodel.api.spi.Names;

/** What the scan needs to know of Isis and Causeway. */
final class Applib {
    private static final String ANNOTATION = "org.apache.isis.applib.annotation.";
    private static final List<String> FAMILIES = List.of("org.apache.isis.", "org.apache.causeway.");

    /** The annotations that make a class part of the model. Each of them is a {@code @Component} too. */
    private static final List<String> STEREOTYPES = List.of(
            "DomainObject",
            "DomainService",
            "Mixin",
            "ViewModel",
            "Action",
            "Property",
            "Collection",
            "ActionLayout",
            "PropertyLayout",
            "CollectionLayout");

    private Applib() {}

    static boolean isStereotype(String annotation) {
        String simple = Names.withoutPackage(annotation);
        return isOfFramework(annotation)
                && annotation.contains(".applib.annotation.")
                && (STEREOTYPES.contains(simple) || simple.equals("Module"));
    }

    /** The annotations of Isis have no effect on a domain that is checked as Causeway, and the reverse. */
    static boolean isOfOtherFamily(String annotation, Release release) {
        return isOfFramework(annotation) && release.getList("group").stream().noneMatch(annotation::startsWith);
    }

    static boolean isOfFramework(String className) {
        return className.startsWith(FAMILIES.get(0)) || className.startsWith(FAMILIES.get(1));
    }

    /** Tells whether the class has one of those annotations, or inherits it. */
    static boolean hasStereotype(ClassInfo type) {
        return STEREOTYPES.stream().anyMatch(name -> type.hasAnnotation(ANNOTATION + name));
    }

    /** Tells whether the framework would take the class into its model, or use it there, if Spring offered it. */
    static boolean couldBeModelled(ClassInfo type) {
        return hasStereotype(type)
                || type.isSubtypeOf("org.apache.isis.applib.ViewModel")
                || type.isSubtypeOf("org.apache.isis.applib.spec.Specification")
                || Stream.of(
                                "javax.persistence.Entity",
                                "javax.jdo.annotations.PersistenceCapable",
                                "javax.xml.bind.annotation.XmlRootElement")
                        .anyMatch(type::hasAnnotation);
    }

    static boolean isRefiner(ClassInfo type) {
        return type.isSubtypeOf("org.apache.isis.core.metamodel.facetapi.MetaModelRefiner")
                || type.isSubtypeOf("org.apache.causeway.core.metamodel.facetapi.MetaModelRefiner");
    }

    /** Returns the class that the framework binds its settings to; a missing one if it is not on the class path. */
    static ClassInfo configurationClass(ClassInfo from, Release release) {
        return from.resolve(
                release.getList("group").contains("org.apache.causeway")
                        ? "org.apache.causeway.core.config.CausewayConfiguration"
                        : "org.apache.isis.core.config.IsisConfiguration");
    }
}
