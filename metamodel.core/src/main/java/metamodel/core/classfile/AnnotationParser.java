package metamodel.core.classfile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Collects the values of one annotation, or the elements of one of its arrays. */
final class AnnotationParser extends AnnotationVisitor {
    private final ClassFileParser names;
    private final int depth;
    private final BiConsumer<@Nullable String, Object> values;
    private final Runnable done;

    private AnnotationParser(
            ClassFileParser names, int depth, BiConsumer<@Nullable String, Object> values, Runnable done) {
        super(Opcodes.ASM9);
        Limits.ANNOTATION_DEPTH.check(depth);
        this.names = names;
        this.depth = depth;
        this.values = values;
        this.done = done;
    }

    static AnnotationVisitor of(
            ClassFileParser names, String descriptor, int depth, Consumer<ClassFile.Annotation> result) {
        Map<String, Object> values = new HashMap<>(4);
        return new AnnotationParser(
                names,
                depth,
                (name, value) -> values.put(names.shared(String.valueOf(name)), value),
                () -> result.accept(
                        new ClassFile.Annotation(names.type(descriptor).name(), Map.copyOf(values))));
    }

    @Override
    public void visit(@Nullable String name, Object value) {
        if (value instanceof Type type) {
            values.accept(name, names.type(type.getDescriptor()));
        } else {
            values.accept(name, value instanceof String text ? names.shared(text) : value);
        }
    }

    @Override
    public void visitEnum(@Nullable String name, String descriptor, String value) {
        visit(name, value);
    }

    @Override
    public AnnotationVisitor visitAnnotation(@Nullable String name, String descriptor) {
        return of(names, descriptor, depth + 1, nested -> values.accept(name, nested));
    }

    @Override
    public AnnotationVisitor visitArray(@Nullable String name) {
        List<Object> elements = new ArrayList<>();
        return new AnnotationParser(
                names,
                depth + 1,
                (unnamed, element) -> elements.add(element),
                () -> values.accept(name, List.copyOf(elements)));
    }

    @Override
    public void visitEnd() {
        done.run();
    }
}
