package metamodel.core.classfile;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type as a signature has it: a class with its type arguments, or a type variable, and any array dimensions. */
public record TypeName(String name, boolean variable, int dimensions, List<TypeName> arguments, boolean wildcard) {
    public static final TypeName OBJECT = of("java.lang.Object");

    public static TypeName of(String className) {
        return new TypeName(className, false, 0, List.of(), false);
    }

    TypeName asWildcard() {
        return new TypeName(name, variable, dimensions, arguments, true);
    }

    // Written by hand because a record's generated equals and hashCode are bootstrapped on their first call, which
    // slows startup.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TypeName that
                && name.equals(that.name)
                && variable == that.variable
                && dimensions == that.dimensions
                && arguments.equals(that.arguments)
                && wildcard == that.wildcard;
    }

    @Override
    public int hashCode() {
        return 31 * name.hashCode() + arguments.hashCode();
    }

    /** Returns the name, followed by {@code []} for each array dimension. */
    public String fullName() {
        return dimensions == 0 ? name : name + "[]".repeat(dimensions);
    }
}
