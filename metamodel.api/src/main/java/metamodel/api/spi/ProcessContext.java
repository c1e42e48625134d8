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
 * <p>The factories of a class share its methods. A method that one has {@linkplain #removeMethod removed} can still be
 * found by name, but is no longer a candidate for a member or an orphan. A type outside the domain has no methods here.
 */
@ProviderType
public interface ProcessContext {
    /** Returns the class being processed. */
    ClassInfo getCls();

    /** Returns the facets of that class. */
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
     * Offers a method to the later factories that look for the given name, and vouches for its parameters. So a
     * programming model adds its own spellings of a convention without repeating the convention.
     */
    void offerMethod(String name, MethodInfo method);

    /** Returns the methods that have been offered under this name. */
    List<MethodInfo> findOfferedMethods(String name);

    /** Takes a method out of those that remain. */
    void removeMethod(MethodInfo method);

    /** Notes that a method has a name that was looked for, and what it should have been like. */
    void rejectMethod(MethodInfo method, String expected);
}
