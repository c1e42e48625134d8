package metamodel.api.spi;

import java.util.List;
import java.util.Optional;
import metamodel.api.classfile.AnnotationInfo;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.spec.Facet;
import metamodel.api.spec.FacetHolder;
import metamodel.api.spec.Release;
import metamodel.api.spec.Settings;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What a factory may see and change. It is valid only during the call that it is passed to.
 *
 * <p>The factories of a class share its methods. A factory {@linkplain #removeMethod removes} a method to claim it. The
 * method can still be found by name, but it does not become a member and is not reported as orphaned. A type outside
 * the domain has no methods here.
 */
@ProviderType
public interface ProcessContext {
    /** Returns the class being processed. */
    ClassInfo getCls();

    /** Returns the facet holder of that class. */
    FacetHolder getTypeHolder();

    /** Returns the element being processed. It is not linked to others yet, so use it only for its facets. */
    FacetHolder getFacetHolder();

    /** Finds an annotation on the element. For the main method of a mixin, the mixin's class is searched too. */
    Optional<AnnotationInfo> getAnnotation(String type);

    /** Installs a facet on the element. */
    default void addFacet(Facet facet) {
        getFacetHolder().addFacet(facet);
    }

    /** Returns the configuration. */
    Settings getSettings();

    /**
     * Returns the release of the framework that the model is being built for.
     *
     * @since 1.1
     */
    Release getRelease();

    /**
     * Tells whether configuration excludes an alias, given without its package. A factory with several aliases stays in
     * the programming model until all are excluded, and asks this to leave out the work of one.
     */
    boolean isExcluded(String alias);

    /** Returns the methods with this name, whether or not they have been removed. */
    List<MethodInfo> findMethods(String name);

    /**
     * Offers a method to later factories as if it had the given name. They accept it without checking its parameters,
     * so the caller must check those. This lets a programming model add another way to write a supporting method
     * without repeating the factory that handles it.
     */
    void offerMethod(String name, MethodInfo method);

    /** Returns the methods that have been offered under this name. */
    List<MethodInfo> findOfferedMethods(String name);

    /** Claims a method, so that it does not become a member and is not reported as orphaned. */
    void removeMethod(MethodInfo method);

    /**
     * Records that a method has the name that this factory looks for, but cannot be used. If no factory claims the
     * method, a rule can quote {@code expected} to say what it should look like.
     */
    void rejectMethod(MethodInfo method, String expected);
}
