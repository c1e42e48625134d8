package metamodel.core.classfile;

import java.util.List;
import java.util.Map;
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
    /** Stands for the default of an annotation's attribute, which is its only value. Conventions see nothing in its package. */
    public static final String DEFAULT_VALUE = "java.lang.annotation.DefaultValue";

    /** Values are strings, boxed numbers and booleans, {@link TypeName}s, annotations, and lists of those. */
    public record Annotation(String type, Map<String, Object> values) {}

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
            String descriptor,
            int access,
            Signature erased,
            Signature generic,
            List<Annotation> annotations,
            List<Parameter> parameters,
            int line) {}

    public record Parameter(@Nullable String name, List<Annotation> annotations) {}

    /** Visits the annotations of the class, and of its fields, methods and parameters. */
    public void forEachAnnotation(Consumer<Annotation> collect) {
        annotations.forEach(collect);
        for (Field field : fields) {
            field.annotations.forEach(collect);
        }
        for (Method method : methods) {
            method.annotations.forEach(collect);
            method.parameters.forEach(parameter -> parameter.annotations.forEach(collect));
        }
    }
}
