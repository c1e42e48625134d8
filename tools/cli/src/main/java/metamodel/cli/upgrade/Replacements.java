package metamodel.cli.upgrade;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import metamodel.api.Revision;
import metamodel.api.spec.Release;
import metamodel.api.spi.Names;

/** Lists what a search and replace mends: renamed packages, and the framework's name in layout and configuration files. */
final class Replacements {
    private Replacements() {}

    static void list(Revision now, Release target, Uses uses, Renames renames, WorkList work) {
        Map<String, Set<String>> filesByRule = new TreeMap<>();
        uses.ofClasses.forEach((name, sites) -> renames.ruleFor(name).ifPresent(rule -> {
            Set<String> files = filesByRule.computeIfAbsent(
                    arrow(dotted(rule.getKey()), dotted(rule.getValue())), first -> new HashSet<>());
            sites.forEach(site -> files.add(site.path()));
            String renamed = Classes.simpleNameOf(renames.replaced(name));
            if (!renamed.equals(Classes.simpleNameOf(name))) {
                String families = arrow(
                        Names.capitalize(Renames.familyOf(now.getRelease())),
                        Names.capitalize(Renames.familyOf(target)));
                sites.forEach(site -> filesByRule
                        .computeIfAbsent(
                                families + " in the names of the framework's classes", first -> new HashSet<>())
                        .add(site.path()));
            }
        }));
        filesByRule.forEach(
                (rule, files) -> work.add(WorkList.Topic.REPLACE, rule + ", in " + count(files.size(), "source file")));
        if (renames.changesFamily()) {
            String family = Renames.familyOf(now.getRelease());
            String namespace = Renames.namespaceOf(now.getRelease());
            inFiles(now, namespace, arrow(namespace, Renames.namespaceOf(target)), work);
            inFiles(
                    now,
                    "objectType=\"" + family + ".",
                    arrow(family + ".", Renames.familyOf(target) + ".")
                            + " in the object types of the framework's services",
                    work);
            List<Site> files = now.getSettings().getPlaces().entrySet().stream()
                    .filter(key -> !renames.ofSetting(key.getKey()).equals(key.getKey()))
                    .map(key -> new Site(key.getValue().path(), 0, ""))
                    .toList();
            if (!files.isEmpty()) {
                work.add(
                        WorkList.Topic.REPLACE,
                        arrow(family + ".", Renames.familyOf(target) + ".") + " at the start of "
                                + count(files.size(), "setting"),
                        files);
            }
        }
    }

    private static void inFiles(Revision now, String text, String rule, WorkList work) {
        long files = now.getFiles().entrySet().stream()
                .filter(file ->
                        file.getKey().endsWith(".xml") && file.getValue().contains(text))
                .count();
        if (files > 0) {
            work.add(WorkList.Topic.REPLACE, rule + ", in " + count(files, "layout file"));
        }
    }

    private static String dotted(String prefix) {
        return Classes.readable(prefix).replaceFirst("\\.$", "");
    }

    private static String arrow(String from, String to) {
        return from + " -> " + to;
    }

    private static String count(long amount, String thing) {
        return amount + " " + thing + (amount == 1 ? "" : "s");
    }
}
