package metamodel.core.classfile;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What one class file says.
 *
 * @param supertypes the superclass, where there is one, and then the interfaces
 * @param methods the methods and constructors, sorted by name and descriptor
 */
public record ClassFile(
        String name,
        String simpleName,
        int access,
        boolean inner,
        @Nullable String sourceFile,
        Map<String, TypeName> typeBounds,
        List<TypeName> supertypes,
        List<Annotation> annotations,
        List<Field> fields,
        List<Method> methods) {
    /**
     * The type of a made-up annotation, whose only value is the default of the annotation attribute that it is on. It
     * is in {@code java.lang.annotation} because annotation lookups skip that package.
     */
    public static final String DEFAULT_VALUE = "java.lang.annotation.DefaultValue";

    /** Values are strings, boxed numbers and booleans, {@link TypeName}s, annotations, and lists of those. */
    public record Annotation(String type, Map<String, Object> values) {
        // Written by hand because a record's generated equals and hashCode are bootstrapped on their first call, which
        // slows startup.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Annotation that && type.equals(that.type) && values.equals(that.values);
        }

        @Override
        public int hashCode() {
            return 31 * type.hashCode() + values.hashCode();
        }
    }

    public record Field(String name, int access, TypeName type, List<Annotation> annotations) {}

    /**
     * A method or constructor.
     *
     * @param erased its types as the descriptor has them
     * @param generic its types as they were written
     * @param parameters one for each parameter, or none at all if none has a name or an annotation
     * @param line the first line with code; 0 if unknown
     */
    public record Method(
            String name,
            int access,
            Signature erased,
            Signature generic,
            List<Annotation> annotations,
            List<Parameter> parameters,
            int line) {
        public String descriptor() {
            return erased.text();
        }
    }

    public record Parameter(@Nullable String name, List<Annotation> annotations) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Parameter that
                    && Objects.equals(name, that.name)
                    && annotations.equals(that.annotations);
        }

        @Override
        public int hashCode() {
            return 31 * Objects.hashCode(name) + annotations.hashCode();
        }
    }

    /** Tells whether the two differ at most in their fields and methods. */
    public boolean hasHeaderOf(ClassFile other) {
        return name.equals(other.name)
                && simpleName.equals(other.simpleName)
                && access == other.access
                && inner == other.inner
                && Objects.equals(sourceFile, other.sourceFile)
                && typeBounds.equals(other.typeBounds)
                && supertypes.equals(other.supertypes)
                && annotations.equals(other.annotations);
    }

    /**
     * Visits the annotations of the class, and those of each field, method and parameter. Some of the lists are empty.
     */
    public void forEachAnnotationList(Consumer<List<Annotation>> visitor) {
        visitor.accept(annotations);
        for (Field field : fields) {
            visitor.accept(field.annotations);
        }
        for (Method method : methods) {
            visitor.accept(method.annotations);
            for (int i = 0; i < method.parameters.size(); i++) {
                visitor.accept(method.parameters.get(i).annotations);
            }
        }
    }
}
