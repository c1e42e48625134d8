package metamodel.cli.upgrade;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import metamodel.api.spi.Names;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;

/** Finds the methods, fields and annotation attributes that the application uses, and that are gone or have changed. */
final class ChangedMembers {
    private static final Pattern CLASS_IN_SIGNATURE = Pattern.compile("L([\\w$]++/[\\w/$]++)[<;]");

    private final Libraries libraries;
    private final Renames renames;
    private final Hierarchy before;
    private final Hierarchy after;

    ChangedMembers(Libraries libraries, Renames renames) {
        this.libraries = libraries;
        this.renames = renames;
        before = libraries.before();
        after = libraries.after(renames);
    }

    void check(Uses uses, WorkList work) {
        uses.ofMembers.forEach(
                (member, sites) -> judge(member).ifPresent(verdict -> work.add(WorkList.Topic.CODE, verdict, sites)));
        libraries.earlier().names().stream()
                .filter(renames::isOfFramework)
                .map(libraries.earlier()::find)
                .forEach(type -> checkConstants(Objects.requireNonNull(type), uses, work));
    }

    private Optional<String> judge(Uses.Member used) {
        if (used.owner().startsWith("java/")) {
            return Optional.empty();
        }
        Optional<Hierarchy.Declared> old = before.membersOf(used.owner())
                .filter(each -> each.name().equals(used.name())
                        && (used.descriptor().isEmpty() || each.descriptor().equals(used.descriptor())))
                .findFirst();
        String owner = renames.map(used.owner());
        // A class that is missing is reported as such, and might have had the member.
        if (old.filter(each -> libraries.own().has(each.owner().name)).isPresent() || !after.isComplete(owner)) {
            return Optional.empty();
        }
        String descriptor = renamed(old.map(Hierarchy.Declared::descriptor).orElse(used.descriptor()));
        List<Hierarchy.Declared> namesakes = after.membersOf(owner)
                .filter(each -> each.name().equals(used.name()) && each.isMethod() != used.isField())
                .toList();
        Optional<Hierarchy.Declared> match = namesakes.stream()
                .filter(each -> each.descriptor().equals(descriptor) || descriptor.isEmpty())
                .findFirst()
                .or(() -> namesakes.stream()
                        .filter(each -> each.isOpen() && compilesInPlaceOf(descriptor, each))
                        .findFirst());
        Optional<String> change = match.isPresent()
                ? old.flatMap(was -> changeOf(was, match.get()))
                : Optional.of(successorsOf(used.name(), descriptor, owner, namesakes));
        String declarer = old.map(each -> each.owner().name).orElse(used.owner());
        return change.map(words -> (used.descriptor().isEmpty() ? "@" : "") + Classes.readable(declarer) + "#"
                + Hierarchy.headOf(used.owner(), used.name(), used.descriptor()) + " " + words);
    }

    private String renamed(String descriptor) {
        return descriptor.isEmpty()
                ? ""
                : descriptor.startsWith("(") ? renames.mapMethodDesc(descriptor) : renames.mapDesc(descriptor);
    }

    /** The application is compiled anew, so a method may take more and give less general types than it did. */
    private boolean compilesInPlaceOf(String descriptor, Hierarchy.Declared other) {
        if (!other.isMethod()) {
            return after.fits(Type.getType(other.descriptor()), Type.getType(descriptor));
        }
        Type[] given = Type.getArgumentTypes(descriptor);
        Type[] wanted = Type.getArgumentTypes(other.descriptor());
        Type result = Type.getReturnType(descriptor);
        boolean moreOptional = other.is(Opcodes.ACC_VARARGS) && wanted.length == given.length + 1;
        return (given.length == wanted.length || moreOptional)
                && IntStream.range(0, given.length).allMatch(i -> after.fits(given[i], wanted[i]))
                && (result.equals(Type.VOID_TYPE) || after.fits(Type.getReturnType(other.descriptor()), result));
    }

    private Optional<String> changeOf(Hierarchy.Declared was, Hierarchy.Declared now) {
        if (was.is(Opcodes.ACC_PUBLIC) ? !now.is(Opcodes.ACC_PUBLIC) : was.isOpen() && !now.isOpen()) {
            return Optional.of(now.isOpen() ? "is now protected" : "can no longer be reached");
        }
        if (was.is(Opcodes.ACC_STATIC) && !now.is(Opcodes.ACC_STATIC)) {
            return Optional.of("is no longer static");
        }
        Set<String> had = classesIn(renames.mapSignature(was.signature(), !was.isMethod()));
        Set<String> has = classesIn(now.signature());
        if (renamed(was.descriptor()).equals(now.descriptor()) && !has.isEmpty() && !has.containsAll(had)) {
            return Optional.of("has other type arguments: " + namesOf(has, had) + " in place of " + namesOf(had, has));
        }
        return now.exceptions().stream()
                .filter(thrown -> !after.lineageOf(thrown).contains("java/lang/RuntimeException"))
                .filter(thrown ->
                        was.exceptions().stream().map(renames::map).noneMatch(after.lineageOf(thrown)::contains))
                .findFirst()
                .map(thrown -> "now throws " + Classes.readable(thrown));
    }

    private static Set<String> classesIn(@Nullable String signature) {
        return CLASS_IN_SIGNATURE
                .matcher(Objects.requireNonNullElse(signature, ""))
                .results()
                .map(found -> found.group(1))
                .filter(name -> !name.equals("java/lang/Object"))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static Set<String> simpleNamesOf(Set<String> names) {
        return names.stream().map(Classes::simpleNameOf).collect(Collectors.toSet());
    }

    private static String namesOf(Set<String> some, Set<String> but) {
        String names = some.stream()
                .filter(name -> !but.contains(name))
                .map(Classes::readable)
                .collect(Collectors.joining(", "));
        return names.isEmpty() ? "none" : names;
    }

    /** A class that has become a record has {@code size()} for {@code getSize()}. */
    private String successorsOf(String name, String descriptor, String owner, List<Hierarchy.Declared> namesakes) {
        String others = namesakes.stream()
                .filter(each -> each.isOpen() && !each.is(Opcodes.ACC_SYNTHETIC))
                .map(Hierarchy.Declared::toString)
                .distinct()
                .collect(Collectors.joining(" or "));
        if (!others.isEmpty()) {
            Set<String> had = classesIn(descriptor);
            Set<String> has = classesIn(namesakes.get(0).descriptor());
            boolean looksAlike = namesakes.size() == 1
                    && !had.equals(has)
                    && simpleNamesOf(had).equals(simpleNamesOf(has));
            return looksAlike
                    ? "has " + namesOf(has, had) + " in place of " + namesOf(had, has)
                    : "has changed; there is " + others;
        }
        String bare = Names.decapitalize(name.replaceFirst("^(get|is)(?=[A-Z])", ""));
        return after.membersOf(owner)
                .filter(each -> each.isOpen() && each.descriptor().equals(descriptor))
                .filter(each ->
                        each.name().equals(bare) || (name.length() > 5 && Names.distance(name, each.name()) <= 2))
                .findFirst()
                .map(each -> "is gone; there is " + each.head())
                .orElse("is gone");
    }

    /** The compiler puts a constant's value in place of its name. Only a value that nobody would type is a sign of its use. */
    private void checkConstants(ClassNode type, Uses uses, WorkList work) {
        for (FieldNode field : type.fields) {
            if (field.value instanceof String text
                    && text.startsWith("classpath:")
                    && uses.ofTexts.containsKey(text)
                    && (field.access & Opcodes.ACC_PUBLIC) != 0
                    && after.membersOf(renames.map(type.name))
                            .noneMatch(each -> each.name().equals(field.name))) {
                work.add(
                        WorkList.Topic.CODE,
                        Classes.readable(type.name) + "#" + field.name + " is gone",
                        uses.ofTexts.getOrDefault(text, Set.of()).stream()
                                .map(site -> new Site(site.path(), site.line(), field.name))
                                .toList());
            }
        }
    }
}
