package metamodel.core.classfile;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Parses class files, on any number of threads. The classes from one parser share equal names and signatures, to save
 * memory.
 */
public final class ClassFileParser {
    private static final int MAGIC = 0xCAFEBABE;
    private static final int JAVA_OFFSET = 44;
    private static final int NEWEST_JAVA = Opcodes.V28 - JAVA_OFFSET;
    private final Pool pool = new Pool();

    /**
     * Parses a class of the running JDK, even if it is newer than ASM supports. It overwrites the version in the bytes,
     * which is safe because the parts that are read here are the same in every version.
     */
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
            // Report this as annotations that are nested too deeply: ASM recurses even into those that it is told to
            // skip.
            Limits.ANNOTATION_DEPTH.check(Long.MAX_VALUE);
            throw e;
        } catch (RuntimeException | AssertionError e) {
            throw new UnreadableException("the class file is damaged or cut short");
        }
    }

    private final class Collector extends ClassVisitor {
        private final int[] lines;
        private final List<ClassFile.Annotation> annotations = new ArrayList<>();
        private final List<ClassFile.Field> fields = new ArrayList<>();
        private final MethodParser methods = new MethodParser(pool);
        private final List<TypeName> supertypes = new ArrayList<>();
        private Map<String, TypeName> bounds = Map.of();
        private String internalName = "";
        private String simpleName = "";
        private @Nullable String sourceFile;
        private int classAccess;
        private boolean inner;
        private boolean innerMember;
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
                supertypes.add(pool.share(TypeName.of(pool.className(superName))));
            }
            for (String each : interfaces) {
                supertypes.add(pool.share(TypeName.of(pool.className(each))));
            }
            if (generic != null) {
                // Bytecode weavers add interfaces without updating the generic signature, so the signature is used only
                // to add type arguments to the supertypes above.
                Signature signature = pool.signature(generic);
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
                innerMember = inner && outerName != null;
            }
        }

        @Override
        public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
            return visible ? AnnotationParser.of(pool, descriptor, 1, annotations) : null;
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
                    return visible ? AnnotationParser.of(pool, type, 1, own) : null;
                }

                @Override
                public void visitEnd() {
                    fields.add(new ClassFile.Field(
                            pool.share(name),
                            access,
                            pool.type(generic == null ? descriptor : generic),
                            pool.shareList(own)));
                }
            };
        }

        @Override
        public @Nullable MethodVisitor visitMethod(
                int access, String name, String descriptor, @Nullable String generic, String @Nullable [] exceptions) {
            int line = lines[methodsSeen++];
            // Kotlin adds a public synthetic constructor for default arguments, and reflection counts it.
            boolean publicConstructor = name.equals("<init>") && (access & Opcodes.ACC_PUBLIC) != 0;
            if (((access & (Opcodes.ACC_SYNTHETIC | Opcodes.ACC_BRIDGE)) != 0 && !publicConstructor)
                    || name.equals("<clinit>")) {
                return null;
            }
            return methods.begin(
                    access,
                    name,
                    descriptor,
                    generic,
                    line,
                    name.equals("<init>") ? implicitConstructorParameters() : 0);
        }

        /**
         * An enum's constructor begins with the constant's name and ordinal, and an inner class's with the enclosing
         * instance. Annotations number the parameters without those.
         */
        private int implicitConstructorParameters() {
            if ((classAccess & Opcodes.ACC_ENUM) != 0) {
                return 2;
            }
            return innerMember ? 1 : 0;
        }

        ClassFile result() {
            return new ClassFile(
                    pool.className(internalName),
                    simpleName,
                    classAccess,
                    inner,
                    sourceFile,
                    bounds,
                    pool.shareList(supertypes),
                    pool.shareList(annotations),
                    List.copyOf(fields),
                    methods.methods());
        }
    }
}
