package metamodel.api.spec;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.classfile.ParameterInfo;
import org.jspecify.annotations.Nullable;

/**
 * The identity of an element, the same in every revision. As text it is {@code pkg.Type}, {@code pkg.Type#property},
 * {@code pkg.Type#action()} or {@code pkg.Type#action()[0]}. Overloaded actions have the same text but unequal
 * identifiers.
 */
public final class Identifier implements Comparable<Identifier> {
    private static final Comparator<Identifier> ORDER = Comparator.comparing(Identifier::toString)
            .thenComparing(identifier -> String.valueOf(identifier.parameterTypes));

    private final String className;
    private final String memberName;
    private final @Nullable List<String> parameterTypes;
    private final int parameterIndex;

    private Identifier(String className, String memberName, @Nullable List<String> parameterTypes, int parameterIndex) {
        this.className = className;
        this.memberName = memberName;
        this.parameterTypes = parameterTypes;
        this.parameterIndex = parameterIndex;
    }

    /** Identifies a class by its binary name. */
    public static Identifier classIdentifier(String className) {
        return new Identifier(className, "", null, -1);
    }

    /** Identifies a property or collection of this identifier's class. */
    public Identifier association(String id) {
        return new Identifier(className, id, null, -1);
    }

    /** Identifies an action of this identifier's class, or any other method, with the given method's parameters. */
    public Identifier action(String id, MethodInfo method) {
        List<ParameterInfo> parameters = method.getParameters();
        String[] types = new String[parameters.size()];
        for (int i = 0; i < types.length; i++) {
            types[i] = parameters.get(i).getType().getName();
        }
        return new Identifier(className, id, List.of(types), -1);
    }

    /** Identifies a parameter, counted from 0, of this identifier's action. */
    public Identifier parameter(int index) {
        return new Identifier(className, memberName, parameterTypes, index);
    }

    /** Returns the binary name of the class. */
    public String getClassName() {
        return className;
    }

    /** Returns the member's id; empty for a class. */
    public String getMemberName() {
        return memberName;
    }

    @Override
    public int compareTo(Identifier other) {
        return ORDER.compare(this, other);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Identifier that
                && className.equals(that.className)
                && memberName.equals(that.memberName)
                && Objects.equals(parameterTypes, that.parameterTypes)
                && parameterIndex == that.parameterIndex;
    }

    @Override
    public int hashCode() {
        return Objects.hash(className, memberName, parameterTypes, parameterIndex);
    }

    @Override
    public String toString() {
        return className
                + (memberName.isEmpty() ? "" : "#" + memberName)
                + (parameterTypes == null ? "" : "()")
                + (parameterIndex < 0 ? "" : "[" + parameterIndex + "]");
    }
}
