package metamodel.facets.causeway;

import java.util.List;
import java.util.stream.Stream;
import metamodel.api.classfile.Annotated;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.facets.SortFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.FacetHolder;

/**
 * The names of the applib's types. They are written with Isis's package, and {@link CausewayModel} translates them into
 * Causeway's.
 */
public final class Causeway {

    public static final String APPLIB = "org.apache.isis.applib.";
    public static final String ANNOTATION = APPLIB + "annotation.";
    public static final String ACTION = ANNOTATION + "Action";
    public static final String PROPERTY = ANNOTATION + "Property";
    public static final String COLLECTION = ANNOTATION + "Collection";
    public static final String DOMAIN_OBJECT = ANNOTATION + "DomainObject";
    public static final String DOMAIN_SERVICE = ANNOTATION + "DomainService";
    public static final String VIEW_MODEL = APPLIB + "ViewModel";

    /** The annotations that make a method a member, or a class a mixin. */
    static final List<String> OF_MEMBERS =
            List.of(ACTION, PROPERTY, COLLECTION, ACTION + "Layout", PROPERTY + "Layout", COLLECTION + "Layout");

    /**
     * The annotations that imply {@code @Domain.Include}. They are listed because their class files, which carry that
     * meta-annotation, may be missing.
     */
    private static final List<String> INCLUDING = Stream.concat(
                    OF_MEMBERS.stream(),
                    Stream.of("MemberSupport", "ObjectSupport", "ObjectLifecycle", "ValueSemantics", "Domain$Include")
                            .map(name -> ANNOTATION + name))
            .toList();

    private Causeway() {}

    static boolean isIncluded(MethodInfo method) {
        for (String type : INCLUDING) {
            if (method.hasAnnotation(type)) {
                return true;
            }
        }
        return false;
    }

    static boolean isRecord(ClassInfo type) {
        return type.isSubtypeOf("java.lang.Record");
    }

    static boolean isIncludedByItself(MethodInfo method) {
        return INCLUDING.stream()
                .anyMatch(type -> method.getDeclaredAnnotation(type).isPresent());
    }

    public static boolean isExcluded(Annotated element) {
        return element.hasAnnotation(ANNOTATION + "Programmatic")
                || element.hasAnnotation(ANNOTATION + "Domain$Exclude");
    }

    static BeanSort sortOf(FacetHolder type) {
        SortFacet facet = type.getFacet(SortFacet.class);
        return facet == null ? BeanSort.UNKNOWN : facet.sort();
    }
}
