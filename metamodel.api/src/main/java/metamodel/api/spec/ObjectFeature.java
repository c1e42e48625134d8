package metamodel.api.spec;

import java.util.Optional;
import metamodel.api.classfile.TypeInfo;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** What members and parameters have in common. */
@ProviderType
public interface ObjectFeature extends FacetHolder {
    /** Returns the name to show. */
    String getName();

    /** Returns the description to show. */
    Optional<String> getDescription();

    /** Returns the declared type; for an action, the return type. */
    TypeInfo getType();

    /** Describes the type of the value or, where there are several values, of each. */
    ObjectSpecification getSpecification();

    /** Tells whether the type is a collection or an array. */
    boolean isPlural();

    /**
     * Loads the class of the value or, where there are several values, of each.
     *
     * @param target an object that has this feature. For a plain jar or folder its class loader is used
     *
     * @since 1.1
     */
    Class<?> getValueClass(Object target);

    /**
     * Reads one value from what a user has typed, with the {@link metamodel.api.facets.TextFacet} of its type.
     * An empty text gives null.
     *
     * @throws VetoException if the text is no such value, or the type has no such facet
     *
     * @since 1.1
     */
    @Nullable
    Object parse(Object target, String text);
}
