package metamodel.api.classfile;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A type as a signature uses it, with its type arguments. A wildcard or type variable is resolved to the type that it
 * is bound to, or else to its upper bound.
 */
@ProviderType
public interface TypeInfo {
    /** Returns the type without its arguments. */
    ClassInfo getRawClass();

    /** Tells whether this was written as a wildcard with a class for its bound, such as {@code ? extends Book}. */
    boolean isWildcard();

    /** Returns the type arguments; none for a raw or a plain type. */
    List<TypeInfo> getArguments();

    /**
     * Returns the element type of an array or an {@link Iterable}, or the value type of a map. For a missing class with
     * one type argument, it returns that argument. It is empty for a raw collection and for any other type.
     */
    Optional<ClassInfo> getElementType();

    /**
     * Tells whether this is a {@linkplain ClassInfo#isContainer container}, or an array of anything but a primitive
     * type.
     */
    default boolean isPlural() {
        ClassInfo raw = getRawClass();
        ClassInfo component = raw.getComponentType().orElse(null);
        return (component != null && !component.isPrimitive()) || raw.isContainer();
    }

    /** Returns the name of the raw class. */
    default String getName() {
        return getRawClass().getName();
    }
}
