package metamodel.cli.upgrade;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds what the application's classes can no longer extend or override, and what they must now implement. */
final class ChangedSupertypes {
    private static final int NOT_OVERRIDABLE = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC;

    private final Classes own;
    private final Renames renames;
    private final Hierarchy before;
    private final Hierarchy after;
    private final WorkList work;

    ChangedSupertypes(Libraries libraries, Renames renames, WorkList work) {
        this.renames = renames;
        this.work = work;
        own = libraries.own();
        before = libraries.before();
        after = libraries.after(renames);
    }

    void check(ClassNode type) {
        if (type.superName == null || !after.isComplete(type.name)) {
            return;
        }
        checkKind(type, type.superName, false);
        type.interfaces.forEach(name -> checkKind(type, name, true));
        List<Hierarchy.Declared> had = overridable(before, type).toList();
        List<Hierarchy.Declared> has = overridable(after, type).toList();
        for (MethodNode method : type.methods) {
            had.stream()
                    .filter(old ->
                            old.name().equals(method.name) && old.descriptor().equals(method.desc))
                    .findFirst()
                    .ifPresent(old -> checkOverride(type, method, old, has));
        }
        if ((type.access & Opcodes.ACC_ABSTRACT) == 0) {
            has.stream()
                    .filter(method -> method.is(Opcodes.ACC_ABSTRACT) && !isImplemented(method, type))
                    .forEach(method -> work.add(
                            WorkList.Topic.CODE,
                            Classes.readable(method.owner().name) + " now needs an implementation of " + method,
                            List.of(siteOf(type))));
        }
    }

    private static Site siteOf(ClassNode type) {
        int constructor = type.methods.stream()
                .filter(method -> method.name.equals("<init>"))
                .mapToInt(Site::firstLineOf)
                .min()
                .orElse(1);
        return Site.of(type, constructor, "class#" + Classes.ownNameOf(type.name));
    }

    private void checkKind(ClassNode type, String supertype, boolean wasAnInterface) {
        int access = after.find(renames.map(supertype)).orElseThrow().access;
        boolean isAnInterface = (access & Opcodes.ACC_INTERFACE) != 0;
        if (isAnInterface != wasAnInterface || (access & Opcodes.ACC_FINAL) != 0) {
            String kind = isAnInterface ? "an interface" : wasAnInterface ? "a class" : "final";
            work.add(WorkList.Topic.CODE, Classes.readable(supertype) + " is now " + kind, List.of(siteOf(type)));
        }
    }

    /** Returns the methods that the class has from libraries and from the JDK. */
    private Stream<Hierarchy.Declared> overridable(Hierarchy hierarchy, ClassNode type) {
        return hierarchy
                .membersOf(type.name)
                .filter(member -> member.isMethod() && !member.is(NOT_OVERRIDABLE) && !own.has(member.owner().name));
    }

    private void checkOverride(
            ClassNode type, MethodNode method, Hierarchy.Declared old, List<Hierarchy.Declared> has) {
        String descriptor = renames.mapMethodDesc(method.desc);
        List<Hierarchy.Declared> namesakes =
                has.stream().filter(each -> each.name().equals(method.name)).toList();
        Optional<Hierarchy.Declared> match = namesakes.stream()
                .filter(each -> descriptor.startsWith(each.parameters()))
                .filter(each -> after.fits(Type.getReturnType(descriptor), Type.getReturnType(each.descriptor())))
                .findFirst();
        if (match.isEmpty() || match.get().is(Opcodes.ACC_FINAL)) {
            String change = match.isPresent()
                    ? "is now final"
                    : namesakes.isEmpty() ? "is gone" : "has changed; there is " + namesakes.get(0);
            work.add(
                    WorkList.Topic.CODE,
                    Classes.readable(old.owner().name) + "#" + old.head() + ", which is overridden, " + change,
                    List.of(Site.of(type, Site.firstLineOf(method), method.name)));
        }
    }

    private boolean isImplemented(Hierarchy.Declared method, ClassNode type) {
        return after.membersOf(type.name)
                .filter(each -> each.name().equals(method.name())
                        && each.isMethod()
                        && !each.is(Opcodes.ACC_ABSTRACT | Opcodes.ACC_STATIC))
                .anyMatch(each -> each.parameters().equals(method.parameters()));
    }
}
