package metamodel.cli.upgrade;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import metamodel.api.spi.Names;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;

/** Looks for members through the supertypes of a class, as the compiler of one release would. */
final class Hierarchy {
    private final Function<String, @Nullable ClassNode> finder;
    private final Map<String, Optional<ClassNode>> known = new HashMap<>();

    /** A method or a field, and the class that declares it. */
    record Declared(
            ClassNode owner,
            String name,
            String descriptor,
            int access,
            @Nullable String signature,
            List<String> exceptions) {
        boolean is(int flag) {
            return (access & flag) != 0;
        }

        boolean isOpen() {
            return is(Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED);
        }

        boolean isMethod() {
            return descriptor.startsWith("(");
        }

        String parameters() {
            return descriptor.substring(0, descriptor.indexOf(')') + 1);
        }

        /** Returns {@code find(String, int)} or {@code LIMIT}. */
        String head() {
            return headOf(owner.name, name, descriptor);
        }

        /** Returns {@code List find(String, int)} or {@code int LIMIT}. */
        @Override
        public String toString() {
            Type type = isMethod() ? Type.getReturnType(descriptor) : Type.getType(descriptor);
            return (name.equals("<init>") ? "" : simple(type) + " ") + head();
        }
    }

    Hierarchy(Function<String, @Nullable ClassNode> finder) {
        this.finder = finder;
    }

    static String headOf(String owner, String name, String descriptor) {
        return (name.equals("<init>") ? simple(Type.getObjectType(owner)) : name)
                + (descriptor.startsWith("(")
                        ? Stream.of(Type.getArgumentTypes(descriptor))
                                .map(Hierarchy::simple)
                                .collect(Collectors.joining(", ", "(", ")"))
                        : "");
    }

    private static String simple(Type type) {
        return Names.withoutPackage(type.getClassName()).replace('$', '.');
    }

    Optional<ClassNode> find(String name) {
        return known.computeIfAbsent(
                name,
                first -> Optional.ofNullable(finder.apply(name)).or(() -> Optional.ofNullable(Classes.ofTheJdk(name))));
    }

    /** Returns the names of the class and its supertypes, the superclasses first. Some may not be found. */
    Set<String> lineageOf(String name) {
        Set<String> all = new LinkedHashSet<>();
        for (String next = name; next != null && all.add(next); ) {
            next = find(next).map(type -> type.superName).orElse(null);
        }
        Deque<String> waiting = new ArrayDeque<>(all);
        while (!waiting.isEmpty()) {
            find(waiting.pop())
                    .ifPresent(type -> type.interfaces.stream().filter(all::add).forEach(waiting::add));
        }
        return all;
    }

    boolean isComplete(String name) {
        return lineageOf(name).stream().allMatch(each -> find(each).isPresent());
    }

    /** Returns the members of the class and of those of its supertypes that can be found. */
    Stream<Declared> membersOf(String name) {
        return lineageOf(name).stream()
                .flatMap(each -> find(each).stream())
                .flatMap(Hierarchy::declaredIn)
                .filter(member -> !member.name.startsWith("<") || member.owner.name.equals(name));
    }

    static Stream<Declared> declaredIn(ClassNode type) {
        return Stream.concat(
                type.methods.stream()
                        .map(method -> new Declared(
                                type, method.name, method.desc, method.access, method.signature, method.exceptions)),
                type.fields.stream()
                        .map(field ->
                                new Declared(type, field.name, field.desc, field.access, field.signature, List.of())));
    }

    /** Tells whether a value of the first type may be given for the second. */
    boolean fits(Type value, Type wanted) {
        return value.equals(wanted)
                || (value.getSort() >= Type.ARRAY && wanted.getDescriptor().equals("Ljava/lang/Object;"))
                || (value.getSort() == Type.OBJECT
                        && wanted.getSort() == Type.OBJECT
                        && lineageOf(value.getInternalName()).contains(wanted.getInternalName()));
    }
}
