package metamodel.api.classfile;

import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** A method or constructor, as a member of the class that it was obtained from. */
@ProviderType
public interface MethodInfo extends Annotated {
    /** Returns the name; {@code <init>} for a constructor. */
    String getName();

    /** Returns the class whose file holds the method. */
    ClassInfo getDeclaringClass();

    /** Returns the flags that {@link Modifier} decodes. */
    int getModifiers();

    /** Returns the return type, which may be {@code void}. */
    TypeInfo getReturnType();

    /** Returns the parameters. */
    List<ParameterInfo> getParameters();

    /** Returns the source file and the first line of the body, where the class file has them. */
    Optional<SourceLocation> getLocation();

    /**
     * Returns a view of this method in which the first parameter is replaced by the parameters of the given
     * constructor. This is for a method that takes its arguments wrapped in one object: a call through the view first
     * builds that object with the constructor.
     */
    MethodInfo unpack(MethodInfo constructor);

    /** Tells whether this is a view made by {@link #unpack}. */
    boolean isUnpacked();

    /**
     * Returns the method that this view was {@linkplain #unpack unpacked} from, or else this method itself.
     *
     * @since 1.1
     */
    MethodInfo getOriginal();

    /** Tells whether the method is public and not static. */
    default boolean isPublicInstanceMethod() {
        return Modifier.isPublic(getModifiers()) && !Modifier.isStatic(getModifiers());
    }

    /** Tells whether the return type has exactly this name. */
    default boolean returns(String type) {
        return getReturnType().getName().equals(type);
    }
}
