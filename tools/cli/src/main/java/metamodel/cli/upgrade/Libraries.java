package metamodel.cli.upgrade;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.tree.ClassNode;

/**
 * The application's own classes, and its libraries before and after the upgrade.
 *
 * @param earlier may be empty, as may {@code later}, if those jars were not given
 */
record Libraries(Classes own, Classes earlier, Classes later) {
    static String fileNameOf(String label) {
        return label.substring(Math.max(label.lastIndexOf('/'), label.lastIndexOf('\\')) + 1);
    }

    /** Classes come first, so that the members of one that has moved are looked for in its new place. */
    void listCodeWork(Uses uses, Renames renames, WorkList work) {
        new MissingClasses(this, renames, work).check(uses);
        new ChangedMembers(this, renames).check(uses, work);
        uses.own.forEach(new ChangedSupertypes(this, renames, work)::check);
    }

    /** Returns the earlier jars of which the later ones have no class at all. */
    Set<String> leftOut(Renames renames) {
        Map<Boolean, Set<String>> byFate = earlier.names().stream()
                .collect(Collectors.partitioningBy(
                        name -> later.has(name) || later.has(renames.replaced(name)),
                        Collectors.mapping(
                                name -> earlier.labelOf(name).orElseThrow(), Collectors.toCollection(HashSet::new))));
        Set<String> leftOut = Objects.requireNonNull(byFate.get(false));
        leftOut.removeAll(Objects.requireNonNull(byFate.get(true)));
        return leftOut;
    }

    /** Returns those earlier libraries that are not the framework's, and that the later jars do not replace. */
    List<String> kept(List<String> labels, Renames renames) {
        Set<String> replaced = earlier.names().stream()
                .filter(name -> renames.isOfFramework(name) || later.has(name))
                .flatMap(name -> earlier.labelOf(name).stream())
                .collect(Collectors.toSet());
        return labels.stream().filter(label -> !replaced.contains(label)).toList();
    }

    Hierarchy before() {
        return new Hierarchy(name -> own.has(name) ? own.find(name) : earlier.find(name));
    }

    /** Returns the hierarchy under the later names, with the application's classes as a search and replace would leave them. */
    Hierarchy after(Renames renames) {
        Set<String> leftOut = leftOut(renames);
        return new Hierarchy(name -> {
            ClassNode ours = own.find(name);
            if (ours == null) {
                boolean stays = !renames.isOfFramework(name)
                        && earlier.labelOf(name).filter(leftOut::contains).isPresent();
                return stays ? earlier.find(name) : later.find(name);
            }
            ClassNode renamed = new ClassNode();
            ours.accept(new ClassRemapper(renamed, renames));
            return renamed;
        });
    }
}
