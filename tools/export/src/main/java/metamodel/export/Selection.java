package metamodel.export;

import java.util.List;
import java.util.function.Predicate;
import metamodel.api.Revision;
import metamodel.api.spec.Deficiency;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Names;

/**
 * The part of a revision that is exported.
 *
 * @param packages the packages that were asked for; none stands for all
 */
record Selection(
        Revision revision, List<String> packages, List<ObjectSpecification> types, List<Deficiency> deficiencies) {
    static Selection of(Revision revision, List<String> packages) {
        for (String name : packages) {
            if (revision.getSpecifications().stream()
                    .noneMatch(spec -> spec.getFullIdentifier().startsWith(name + "."))) {
                List<String> known = revision.getSpecifications().stream()
                        .map(spec -> spec.getFullIdentifier().replaceFirst("\\.?[^.]*$", ""))
                        .distinct()
                        .toList();
                throw new IllegalArgumentException("the package '" + name + "' has no type in the model"
                        + Names.nearest(name, known)
                                .map(nearest -> "; did you mean '" + nearest + "'?")
                                .orElse(""));
            }
        }
        Predicate<String> wanted =
                className -> packages.isEmpty() || packages.stream().anyMatch(name -> className.startsWith(name + "."));
        return new Selection(
                revision,
                packages,
                revision.getSpecifications().stream()
                        .filter(spec -> wanted.test(spec.getFullIdentifier()))
                        .toList(),
                revision.getValidationResult().deficiencies().stream()
                        .filter(each -> wanted.test(each.element().getClassName()))
                        .toList());
    }

    /** Counts the deficiencies of one severity that the packages leave out. */
    long leftOut(Deficiency.Severity severity) {
        Predicate<Deficiency> counts = each -> each.severity() == severity;
        return revision.getValidationResult().deficiencies().stream()
                        .filter(counts)
                        .count()
                - deficiencies.stream().filter(counts).count();
    }
}
