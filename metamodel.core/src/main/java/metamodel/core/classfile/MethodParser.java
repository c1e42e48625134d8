package metamodel.core.classfile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.TypePath;
import org.objectweb.asm.TypeReference;

/**
 * Collects the methods of one class, with their annotations and parameter names. One instance visits them all in turn.
 */
final class MethodParser extends MethodVisitor {
    private static final Signature NO_SIGNATURE = new Signature("", Map.of(), List.of());

    private final Pool pool;
    private final List<ClassFile.Method> methods = new ArrayList<>();
    private final List<ClassFile.Annotation> annotations = new ArrayList<>();
    private final List<@Nullable String> parameterNames = new ArrayList<>();
    private final Map<Integer, List<ClassFile.Annotation>> parameterAnnotations = new HashMap<>();
    private String name = "";
    private int access;
    private Signature erased = NO_SIGNATURE;
    private Signature generic = NO_SIGNATURE;
    private int line;
    private int implicitParameters;

    MethodParser(Pool pool) {
        super(Opcodes.ASM9);
        this.pool = pool;
    }

    /**
     * Resets this visitor for the next method, and returns it.
     *
     * @param implicit how many parameters the compiler has put before those in the source
     */
    MethodParser begin(
            int newAccess, String newName, String descriptor, @Nullable String signature, int firstLine, int implicit) {
        name = pool.share(newName);
        access = newAccess;
        erased = pool.signature(descriptor);
        Signature written = signature == null ? erased : pool.signature(signature);
        // The signature of a constructor leaves out the parameters that the compiler added.
        generic = written.parameterCount() == erased.parameterCount() ? written : erased;
        line = firstLine;
        implicitParameters = implicit;
        annotations.clear();
        parameterNames.clear();
        parameterAnnotations.clear();
        return this;
    }

    /** Returns the methods, sorted by name and descriptor. */
    List<ClassFile.Method> methods() {
        methods.sort(MethodParser::compare);
        return List.copyOf(methods);
    }

    private static int compare(ClassFile.Method one, ClassFile.Method other) {
        int byName = one.name().compareTo(other.name());
        return byName != 0 ? byName : one.descriptor().compareTo(other.descriptor());
    }

    @Override
    public void visitParameter(@Nullable String parameterName, int parameterAccess) {
        parameterNames.add(parameterName == null ? null : pool.share(parameterName));
    }

    @Override
    public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
        return visible ? AnnotationParser.of(pool, descriptor, 1, annotations) : null;
    }

    /** The default of an annotation's attribute is kept as an annotation on its method. */
    @Override
    public AnnotationVisitor visitAnnotationDefault() {
        return AnnotationParser.of(pool, "L" + ClassFile.DEFAULT_VALUE.replace('.', '/') + ";", 0, annotations);
    }

    @Override
    public void visitAnnotableParameterCount(int count, boolean visible) {
        implicitParameters = erased.parameterCount() - count;
    }

    @Override
    public @Nullable AnnotationVisitor visitParameterAnnotation(int parameter, String descriptor, boolean visible) {
        List<ClassFile.Annotation> own =
                parameterAnnotations.computeIfAbsent(parameter + implicitParameters, none -> new ArrayList<>());
        return visible ? AnnotationParser.of(pool, descriptor, 1, own) : null;
    }

    /**
     * A type annotation on the return type or on a parameter's type, such as JSpecify's, counts as one on the method or
     * parameter.
     */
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
        if ((access & (Opcodes.ACC_STATIC | Opcodes.ACC_PUBLIC)) == Opcodes.ACC_STATIC && annotations.isEmpty()) {
            return;
        }
        methods.add(pool.shareIfGenerated(
                new ClassFile.Method(name, access, erased, generic, pool.shareList(annotations), parameters(), line)));
    }

    private List<ClassFile.Parameter> parameters() {
        if (parameterNames.isEmpty() && parameterAnnotations.isEmpty()) {
            return List.of();
        }
        int count = erased.parameterCount();
        List<ClassFile.Parameter> parameters = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            parameters.add(new ClassFile.Parameter(
                    parameterNames.size() == count ? parameterNames.get(i) : null,
                    pool.shareList(parameterAnnotations.getOrDefault(i, List.of()))));
        }
        return pool.shareList(parameters);
    }
}
