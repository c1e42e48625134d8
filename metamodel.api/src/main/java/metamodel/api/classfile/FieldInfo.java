package metamodel.api.classfile;

import java.lang.reflect.Modifier;
import org.osgi.annotation.versioning.ProviderType;

/** A field, as a member of the class that it was obtained from. */
@ProviderType
public interface FieldInfo extends Annotated {
    /** Returns the name. */
    String getName();

    /** Returns the class whose file holds the field. */
    ClassInfo getDeclaringClass();

    /** Returns the flags that {@link Modifier} decodes. */
    int getModifiers();

    /** Returns the type. */
    TypeInfo getType();
}
