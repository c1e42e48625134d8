package metamodel.api.spec;

import java.util.Optional;
import metamodel.api.classfile.TypeInfo;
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
}
