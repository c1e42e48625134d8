package metamodel.api.classfile;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** A parameter of a method or constructor. It does not inherit annotations from an overridden method. */
@ProviderType
public interface ParameterInfo extends Annotated {
    /** Returns the name, if the class was compiled with {@code -parameters}. */
    Optional<String> getName();

    /** Returns the type. */
    TypeInfo getType();
}
