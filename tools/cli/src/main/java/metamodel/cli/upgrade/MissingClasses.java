package metamodel.cli.upgrade;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.signature.SignatureReader;
import org.objectweb.asm.signature.SignatureVisitor;
import org.objectweb.asm.tree.ClassNode;

/** Finds the classes that the application uses and the later release lacks, and where they have gone. */
final class MissingClasses {
    private final Libraries libraries;
    private final Renames renames;
    private final WorkList work;
    private final Set<String> leftOut;
    private final Map<String, List<String>> bySimpleName;

    MissingClasses(Libraries libraries, Renames renames, WorkList work) {
        this.libraries = libraries;
        this.renames = renames;
        this.work = work;
        leftOut = libraries.leftOut(renames);
        bySimpleName = libraries.later().names().stream().collect(Collectors.groupingBy(Classes::simpleNameOf));
    }

    /** The names are sorted, so that a class has been moved before those that are nested in it come up. */
    void check(Uses uses) {
        SortedSet<String> unseen = new TreeSet<>();
        Map<String, String> verdicts = new HashMap<>();
        uses.ofClasses.forEach((name, sites) -> {
            String outermost = name.replaceFirst("(?<=[^/])\\$.*", "");
            if (libraries.own().has(name) || Classes.isOfTheJdk(name)) {
                return;
            }
            boolean ofAMissingLibrary =
                    libraries.earlier().labelOf(name).map(leftOut::contains).orElse(true)
                            && !libraries.later().hasPackageOf(renames.replaced(name));
            if (ofAMissingLibrary && !renames.isOfFramework(name)) {
                unseen.add(libraries
                        .earlier()
                        .labelOf(name)
                        .map(Libraries::fileNameOf)
                        .orElse(Classes.readable(Classes.packageOf(name))));
                return;
            }
            String verdict = verdicts.computeIfAbsent(outermost, this::judge);
            verdict = verdict.isEmpty()
                            || (libraries.later().has(renames.map(outermost))
                                    && !libraries.later().has(renames.map(name)))
                    ? verdicts.computeIfAbsent(name, this::judge)
                    : verdict;
            if (!verdict.isEmpty()) {
                work.add(WorkList.Topic.CODE, verdict, sites);
            }
        });
        if (!unseen.isEmpty()) {
            work.add(
                    WorkList.Topic.NOT_LOOKED_AT,
                    "The uses of these libraries, which are not among the later release's jars. If one came with the framework, the"
                            + " application must now declare it: " + String.join(", ", unseen));
        }
    }

    /** Returns what has become of a class; empty if it is still there. */
    private String judge(String name) {
        ClassNode now = libraries.later().find(renames.map(name));
        if (now != null) {
            return changeOf(libraries.earlier().find(name), now)
                    .map(change -> Classes.readable(name) + " " + change)
                    .orElse("");
        }
        Optional<String> place = newPlaceOf(name);
        place.ifPresent(found -> renames.move(name, found));
        return Classes.readable(name)
                + place.map(found -> " has moved to " + Classes.readable(found))
                        .orElseGet(() -> " is gone" + withItsJar(name));
    }

    private static Optional<String> changeOf(@Nullable ClassNode before, ClassNode now) {
        if (before == null) {
            return Optional.empty();
        }
        if ((before.access & ~now.access & Opcodes.ACC_PUBLIC) != 0) {
            return Optional.of("is no longer public");
        }
        int had = typeParametersOf(before);
        int has = typeParametersOf(now);
        return Optional.of("has " + has + " type parameters in place of " + had).filter(any -> had != has && had > 0);
    }

    private static int typeParametersOf(ClassNode type) {
        List<String> names = new ArrayList<>();
        if (type.signature != null) {
            new SignatureReader(type.signature).accept(new SignatureVisitor(Opcodes.ASM9) {
                @Override
                public void visitFormalTypeParameter(String name) {
                    names.add(name);
                }
            });
        }
        return names.size();
    }

    /** A move is plain if one new class of the same vendor has the same simple name. */
    private Optional<String> newPlaceOf(String name) {
        String renamed = renames.replaced(name);
        String vendor = Stream.of(renamed.split("/", -1))
                .limit(renames.isOfFramework(name) ? 3 : 2)
                .collect(Collectors.joining("/", "", "/"));
        Set<String> thereBefore = libraries.earlier().names().stream()
                .filter(each -> each.endsWith("/" + Classes.simpleNameOf(name)))
                .map(renames::replaced)
                .collect(Collectors.toSet());
        List<String> namesakes = bySimpleName.getOrDefault(Classes.simpleNameOf(renamed), List.of()).stream()
                .filter(each -> each.startsWith(vendor) && !thereBefore.contains(each))
                .toList();
        return namesakes.size() == 1 ? Optional.of(namesakes.get(0)) : Optional.empty();
    }

    private String withItsJar(String name) {
        return libraries
                .earlier()
                .labelOf(name)
                .filter(leftOut::contains)
                .map(label ->
                        ", or its module is missing: the later jars hold no class of " + Libraries.fileNameOf(label))
                .orElse("");
    }
}
