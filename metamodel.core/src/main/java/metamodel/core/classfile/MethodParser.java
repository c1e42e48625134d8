package metamodel.core.classfile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.TypePath;
import org.objectweb.asm.TypeReference;

/** Collects the annotations and parameter names of one method. */
final class MethodParser extends MethodVisitor {
    private final ClassFileParser names;
    private final int parameterCount;
    private final BiConsumer<List<ClassFile.Annotation>, List<ClassFile.Parameter>> result;
    private final List<ClassFile.Annotation> annotations = new ArrayList<>();
    private final List<@Nullable String> parameterNames = new ArrayList<>();
    private final Map<Integer, List<ClassFile.Annotation>> parameterAnnotations = new HashMap<>();
    private int implicitParameters;

    MethodParser(
            ClassFileParser names,
            int parameterCount,
            BiConsumer<List<ClassFile.Annotation>, List<ClassFile.Parameter>> result) {
        super(Opcodes.ASM9);
        this.names = names;
        this.parameterCount = parameterCount;
        this.result = result;
    }

    @Override
    public void visitParameter(@Nullable String name, int access) {
        parameterNames.add(name == null ? null : names.shared(name));
    }

    @Override
    public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
        return names.annotation(descriptor, visible, annotations);
    }

    /** The default of an annotation's attribute is kept as an annotation on its method. */
    @Override
    public AnnotationVisitor visitAnnotationDefault() {
        return AnnotationParser.of(names, "L" + ClassFile.DEFAULT_VALUE.replace('.', '/') + ";", 0, annotations::add);
    }

    @Override
    public void visitAnnotableParameterCount(int count, boolean visible) {
        implicitParameters = parameterCount - count;
    }

    @Override
    public @Nullable AnnotationVisitor visitParameterAnnotation(int parameter, String descriptor, boolean visible) {
        return names.annotation(
                descriptor,
                visible,
                parameterAnnotations.computeIfAbsent(parameter + implicitParameters, none -> new ArrayList<>()));
    }

    /** An annotation on the very return or parameter type, as JSpecify's are, counts as one on the declaration. */
    @Override
    public @Nullable AnnotationVisitor visitTypeAnnotation(
            int typeRef, @Nullable TypePath path, String descriptor, boolean visible) {
        TypeReference reference = new TypeReference(typeRef);
        if (path == null && reference.getSort() == TypeReference.METHOD_RETURN) {
            return visitAnnotation(descriptor, visible);
        }
        if (path == null && reference.getSort() == TypeReference.METHOD_FORMAL_PARAMETER) {
            return visitParameterAnnotation(reference.getFormalParameterIndex(), descriptor, visible);
        }
        return null;
    }

    @Override
    public void visitEnd() {
        if (parameterNames.isEmpty() && parameterAnnotations.isEmpty()) {
            result.accept(annotations.isEmpty() ? List.of() : List.copyOf(annotations), List.of());
            return;
        }
        List<ClassFile.Parameter> parameters = new ArrayList<>(parameterCount);
        boolean named = parameterNames.size() == parameterCount;
        for (int i = 0; i < parameterCount; i++) {
            parameters.add(new ClassFile.Parameter(
                    named ? parameterNames.get(i) : null,
                    List.copyOf(parameterAnnotations.getOrDefault(i, List.of()))));
        }
        result.accept(List.copyOf(annotations), List.copyOf(parameters));
    }
}
