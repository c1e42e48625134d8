package metamodel.core.classfile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Collects the values of one annotation, or the elements of one of its arrays, and hands the result on when it ends.
 */
final class AnnotationParser extends AnnotationVisitor {
    private final Pool pool;
    private final int depth;

    /** Null for an array. */
    private final @Nullable String type;

    /** The elements of an array or, for an annotation, its attribute names and values in turn. */
    private final List<Object> values = new ArrayList<>(4);

    private final List<? super ClassFile.Annotation> annotations;
    private final List<Object> arrays;

    private AnnotationParser(
            Pool pool,
            int depth,
            @Nullable String type,
            List<? super ClassFile.Annotation> annotations,
            List<Object> arrays) {
        super(Opcodes.ASM9);
        Limits.ANNOTATION_DEPTH.check(depth);
        this.pool = pool;
        this.depth = depth;
        this.type = type;
        this.annotations = annotations;
        this.arrays = arrays;
    }

    /** Returns a visitor that adds an annotation to the list. */
    static AnnotationVisitor of(Pool pool, String descriptor, int depth, List<? super ClassFile.Annotation> into) {
        return new AnnotationParser(pool, depth, pool.type(descriptor).name(), into, List.of());
    }

    private void addName(@Nullable String name) {
        if (type != null) {
            values.add(pool.share(String.valueOf(name)));
        }
    }

    @Override
    public void visit(@Nullable String name, Object value) {
        addName(name);
        values.add(
                value instanceof Type written
                        ? pool.type(written.getDescriptor())
                        : value instanceof String text ? pool.share(text) : value);
    }

    @Override
    public void visitEnum(@Nullable String name, String descriptor, String value) {
        visit(name, value);
    }

    @Override
    public AnnotationVisitor visitAnnotation(@Nullable String name, String descriptor) {
        addName(name);
        return of(pool, descriptor, depth + 1, values);
    }

    @Override
    public AnnotationVisitor visitArray(@Nullable String name) {
        addName(name);
        return new AnnotationParser(pool, depth + 1, null, values, values);
    }

    @Override
    public void visitEnd() {
        if (type == null) {
            arrays.add(List.copyOf(values));
        } else {
            annotations.add(pool.share(new ClassFile.Annotation(type, valuesByName())));
        }
    }

    private Map<String, Object> valuesByName() {
        if (values.size() <= 2) {
            return values.isEmpty() ? Map.of() : Map.of((String) values.get(0), values.get(1));
        }
        Map<String, Object> byName = new HashMap<>();
        for (int i = 0; i < values.size(); i += 2) {
            byName.put((String) values.get(i), values.get(i + 1));
        }
        return Map.copyOf(byName);
    }
}
