package metamodel.core.classfile;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Parses class files, on any number of threads. Those that one parser reads share their equal names and signatures. */
public final class ClassFileParser {
    private static final int MAGIC = 0xCAFEBABE;
    private static final int JAVA_OFFSET = 44;
    private static final int NEWEST_JAVA = Opcodes.V26 - JAVA_OFFSET;
    private static final Comparator<ClassFile.Method> METHOD_ORDER =
            Comparator.comparing(ClassFile.Method::name).thenComparing(ClassFile.Method::descriptor);

    private final Map<String, String> strings = new ConcurrentHashMap<>();
    private final Map<String, Signature> signatures = new ConcurrentHashMap<>();
    private final Map<String, TypeName> types = new ConcurrentHashMap<>();

    /** Parses a class of the running JDK, whatever its version: the parts that are read here do not change. */
    public ClassFile parseTrusted(byte[] bytes) {
        ByteBuffer.wrap(bytes).putShort(6, (short) Opcodes.V17);
        return parse(bytes);
    }

    /** Throws {@link UnreadableException} if the bytes are no class file, or one that is damaged or too new. */
    public ClassFile parse(byte[] bytes) {
        if (bytes.length < 10 || ByteBuffer.wrap(bytes).getInt() != MAGIC) {
            throw new UnreadableException("not a class file");
        }
        int java = ByteBuffer.wrap(bytes).getChar(6) - JAVA_OFFSET;
        if (java > NEWEST_JAVA) {
            throw new UnreadableException("compiled for Java " + java + ", and the newest that can be read is Java "
                    + NEWEST_JAVA + "; compile with --release " + NEWEST_JAVA + " or lower");
        }
        try {
            ClassReader reader = new ClassReader(bytes);
            Collector collector = new Collector(FirstLines.of(reader, bytes.length));
            reader.accept(collector, ClassReader.SKIP_CODE);
            return collector.result();
        } catch (UnreadableException e) {
            throw e;
        } catch (StackOverflowError e) {
            // ASM recurses even through the annotations that it is told to skip.
            Limits.ANNOTATION_DEPTH.check(Long.MAX_VALUE);
            throw e;
        } catch (RuntimeException | AssertionError e) {
            throw new UnreadableException("the class file is damaged or cut short");
        }
    }

    String shared(String text) {
        String earlier = strings.get(text); // unlike a put, this takes no lock
        return earlier != null ? earlier : Objects.requireNonNullElse(strings.putIfAbsent(text, text), text);
    }

    private String className(String internalName) {
        return shared(internalName.replace('/', '.'));
    }

    TypeName type(String signature) {
        TypeName type = types.get(signature);
        if (type == null) {
            type = SignatureParser.parse(signature, true, this::className).returnType();
            types.put(signature, type);
        }
        return type;
    }

    private Signature signature(String text) {
        Signature signature = signatures.get(text);
        if (signature == null) {
            signature = SignatureParser.parse(text, false, this::className);
            signatures.put(text, signature);
        }
        return signature;
    }

    @Nullable
    AnnotationVisitor annotation(String descriptor, boolean visible, List<ClassFile.Annotation> into) {
        return visible ? AnnotationParser.of(this, descriptor, 1, into::add) : null;
    }

    private final class Collector extends ClassVisitor {
        private final int[] lines;
        private final List<ClassFile.Annotation> annotations = new ArrayList<>();
        private final List<ClassFile.Field> fields = new ArrayList<>();
        private final List<ClassFile.Method> methods = new ArrayList<>();
        private final List<TypeName> supertypes = new ArrayList<>();
        private Map<String, TypeName> bounds = Map.of();
        private String internalName = "";
        private String simpleName = "";
        private @Nullable String sourceFile;
        private int classAccess;
        private boolean inner;
        private int methodsSeen;

        Collector(int[] lines) {
            super(Opcodes.ASM9);
            this.lines = lines;
        }

        @Override
        public void visit(
                int version,
                int access,
                String name,
                @Nullable String generic,
                @Nullable String superName,
                String[] interfaces) {
            internalName = name;
            simpleName = name.substring(name.lastIndexOf('/') + 1);
            classAccess = access & ~Opcodes.ACC_SUPER;
            if (superName != null) {
                supertypes.add(TypeName.of(className(superName)));
            }
            for (String each : interfaces) {
                supertypes.add(TypeName.of(className(each)));
            }
            if (generic != null) {
                // Weavers add interfaces and leave the signature alone, so it only refines the list.
                Signature signature = signature(generic);
                bounds = signature.bounds();
                signature
                        .types()
                        .forEach(written ->
                                supertypes.replaceAll(raw -> raw.name().equals(written.name()) ? written : raw));
            }
        }

        @Override
        public void visitSource(@Nullable String source, @Nullable String debug) {
            sourceFile = source;
        }

        @Override
        public void visitInnerClass(String name, @Nullable String outerName, @Nullable String innerName, int access) {
            if (name.equals(internalName)) {
                simpleName = innerName == null ? "" : innerName;
                classAccess = access;
                inner = outerName == null || (access & Opcodes.ACC_STATIC) == 0;
            }
        }

        @Override
        public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
            return annotation(descriptor, visible, annotations);
        }

        @Override
        public @Nullable FieldVisitor visitField(
                int access, String name, String descriptor, @Nullable String generic, @Nullable Object value) {
            if ((access & Opcodes.ACC_SYNTHETIC) != 0) {
                return null;
            }
            List<ClassFile.Annotation> own = new ArrayList<>();
            return new FieldVisitor(Opcodes.ASM9) {
                @Override
                public @Nullable AnnotationVisitor visitAnnotation(String type, boolean visible) {
                    return annotation(type, visible, own);
                }

                @Override
                public void visitEnd() {
                    fields.add(new ClassFile.Field(
                            shared(name), access, type(generic == null ? descriptor : generic), List.copyOf(own)));
                }
            };
        }

        @Override
        public @Nullable MethodVisitor visitMethod(
                int access, String name, String descriptor, @Nullable String generic, String @Nullable [] exceptions) {
            int line = lines[methodsSeen++];
            if ((access & (Opcodes.ACC_SYNTHETIC | Opcodes.ACC_BRIDGE)) != 0
                    || (access & (Opcodes.ACC_STATIC | Opcodes.ACC_PUBLIC)) == Opcodes.ACC_STATIC
                    || name.equals("<clinit>")) {
                return null;
            }
            Signature erased = signature(descriptor);
            // The signature of a constructor leaves out the parameters that the compiler added.
            Signature written = generic != null && signature(generic).parameterCount() == erased.parameterCount()
                    ? signature(generic)
                    : erased;
            return new MethodParser(
                    ClassFileParser.this,
                    erased.parameterCount(),
                    (own, parameters) -> methods.add(new ClassFile.Method(
                            shared(name), shared(descriptor), access, erased, written, own, parameters, line)));
        }

        ClassFile result() {
            methods.sort(METHOD_ORDER);
            return new ClassFile(
                    className(internalName),
                    simpleName,
                    classAccess,
                    inner,
                    sourceFile,
                    bounds,
                    List.copyOf(supertypes),
                    List.copyOf(annotations),
                    List.copyOf(fields),
                    List.copyOf(methods));
        }
    }
}
