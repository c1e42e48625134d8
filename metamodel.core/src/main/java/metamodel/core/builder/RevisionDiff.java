package metamodel.core.builder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import metamodel.api.ModelDiff;
import metamodel.api.Revision;
import metamodel.api.spec.Deficiency;
import metamodel.api.spi.ProgrammingModel;

/** Completes the diff of two models with the bundles, deficiencies and problems that were added or removed. */
final class RevisionDiff {
    private RevisionDiff() {}

    static ModelDiff between(Revision earlier, Revision later, List<ModelDiff.Entry> ofElements) {
        List<ModelDiff.Entry> entries = new ArrayList<>(ofElements);
        Set<ModelDiff.Entry> before = contents(earlier);
        Set<ModelDiff.Entry> after = contents(later);
        before.stream()
                .filter(entry -> !after.contains(entry))
                .forEach(entry -> entries.add(new ModelDiff.Entry(entry.kind(), entry.subject(), entry.after(), null)));
        after.stream().filter(entry -> !before.contains(entry)).forEach(entries::add);
        entries.sort(Comparator.comparing(ModelDiff.Entry::kind).thenComparing(ModelDiff.Entry::subject));
        return new ModelDiff(earlier.getNumber(), later.getNumber(), entries);
    }

    /**
     * Returns the revision's bundles, deficiencies and problems, each as a diff entry for an addition. Line numbers are
     * left out, since any edit changes them.
     */
    private static Set<ModelDiff.Entry> contents(Revision revision) {
        Set<ModelDiff.Entry> all = new LinkedHashSet<>();
        ProgrammingModel model = revision.getProgrammingModel();
        Stream.of(model.getFactories(), model.getPostProcessors(), model.getValidators())
                .flatMap(List::stream)
                .forEach(each -> all.add(
                        added(ModelDiff.Kind.BUNDLE, each.bundle() + " " + each.bundleVersion(), "extensions")));
        revision.getDomains().forEach(domain -> all.add(added(ModelDiff.Kind.BUNDLE, domain, "domain")));
        for (Deficiency each : revision.getValidationResult().deficiencies()) {
            all.add(added(
                    ModelDiff.Kind.DEFICIENCY,
                    each.element().toString(),
                    (each.isError() ? "" : "warning: ") + each.ruleId() + ": "
                            + each.message().lines().findFirst().orElse("")));
        }
        revision.getValidationResult()
                .problems()
                .forEach(problem -> all.add(added(ModelDiff.Kind.PROBLEM, "", problem)));
        return all;
    }

    private static ModelDiff.Entry added(ModelDiff.Kind kind, String subject, String text) {
        return new ModelDiff.Entry(kind, subject, null, text);
    }
}
