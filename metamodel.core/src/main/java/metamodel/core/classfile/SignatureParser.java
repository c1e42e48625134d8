package metamodel.core.classfile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.signature.SignatureReader;
import org.objectweb.asm.signature.SignatureVisitor;

/** Turns ASM's signature events into a {@link Signature}. */
final class SignatureParser extends SignatureVisitor {
    private final Map<String, TypeName> bounds = new LinkedHashMap<>();
    private final List<TypeName> types = new ArrayList<>();
    private final Pool pool;
    private @Nullable String unbound;

    private SignatureParser(Pool pool) {
        super(Opcodes.ASM9);
        this.pool = pool;
    }

    /** Parses the signature of a class or method or, if it is that of a single type, that type. */
    static Signature parse(String signature, boolean singleType, Pool pool) {
        SignatureParser parser = new SignatureParser(pool);
        if (singleType) {
            new SignatureReader(signature).acceptType(parser.visitParameterType());
        } else {
            new SignatureReader(signature).accept(parser);
        }
        if (parser.types.isEmpty()) {
            throw new IllegalArgumentException("a signature without a type");
        }
        return new Signature(signature, parser.bounds.isEmpty() ? Map.of() : parser.bounds, List.copyOf(parser.types));
    }

    @Override
    public void visitFormalTypeParameter(String name) {
        bounds.put(name, TypeName.OBJECT);
        unbound = name;
    }

    @Override
    public SignatureVisitor visitClassBound() {
        String variable = unbound;
        unbound = null;
        return new TypeParser(1, bound -> {
            if (variable != null) {
                bounds.put(variable, bound);
            }
        });
    }

    @Override
    public SignatureVisitor visitInterfaceBound() {
        return visitClassBound();
    }

    @Override
    public SignatureVisitor visitParameterType() {
        return new TypeParser(1, types::add);
    }

    @Override
    public SignatureVisitor visitSuperclass() {
        return visitParameterType();
    }

    @Override
    public SignatureVisitor visitInterface() {
        return visitParameterType();
    }

    @Override
    public SignatureVisitor visitReturnType() {
        return visitParameterType();
    }

    @Override
    public SignatureVisitor visitExceptionType() {
        return new TypeParser(1, thrown -> {});
    }

    private final class TypeParser extends SignatureVisitor {
        private final int depth;
        private final Consumer<TypeName> result;
        private final List<TypeName> arguments = new ArrayList<>();
        private String internalName = "";
        private int dimensions;

        TypeParser(int depth, Consumer<TypeName> result) {
            super(Opcodes.ASM9);
            Limits.GENERIC_DEPTH.check(depth);
            this.depth = depth;
            this.result = result;
        }

        @Override
        public SignatureVisitor visitArrayType() {
            Limits.GENERIC_DEPTH.check(++dimensions);
            return this;
        }

        @Override
        public void visitBaseType(char descriptor) {
            String name = Type.getType(String.valueOf(descriptor)).getClassName();
            result.accept(pool.share(new TypeName(name, false, dimensions, List.of(), false)));
        }

        @Override
        public void visitTypeVariable(String name) {
            result.accept(new TypeName(name, true, dimensions, List.of(), false));
        }

        @Override
        public void visitClassType(String name) {
            internalName = name;
        }

        @Override
        public void visitInnerClassType(String name) {
            internalName += "$" + name;
            arguments.clear();
        }

        @Override
        public void visitTypeArgument() {
            arguments.add(TypeName.OBJECT);
        }

        @Override
        public SignatureVisitor visitTypeArgument(char wildcard) {
            return new TypeParser(
                    depth + 1,
                    bound -> arguments.add(
                            wildcard == SUPER ? TypeName.OBJECT : wildcard == EXTENDS ? bound.asWildcard() : bound));
        }

        @Override
        public void visitEnd() {
            result.accept(pool.share(
                    new TypeName(pool.className(internalName), false, dimensions, List.copyOf(arguments), false)));
        }
    }
}
