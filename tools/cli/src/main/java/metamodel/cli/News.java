package metamodel.cli;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import metamodel.api.ValidationResult;
import metamodel.api.spec.Deficiency;
import metamodel.export.Views;

/** What has come and gone from one verdict of a watch to the next. */
record News(List<Deficiency> came, List<Deficiency> went, List<String> notices, boolean otherVerdict) {
    /**
     * @param complete the last result of a complete check. An incomplete one misses deficiencies, and those must not be
     *     announced as fixed
     */
    static News between(ValidationResult complete, ValidationResult last, ValidationResult now) {
        boolean checked = now.problems().isEmpty();
        return new News(
                checked ? onlyIn(now, complete) : List.of(),
                checked ? onlyIn(complete, now) : List.of(),
                now.notices().stream()
                        .filter(notice -> !complete.notices().contains(notice)
                                && !last.notices().contains(notice))
                        .toList(),
                now.verdict() != last.verdict());
    }

    private static List<Deficiency> onlyIn(ValidationResult result, ValidationResult other) {
        Set<String> seen =
                other.deficiencies().stream().map(News::headOf).collect(Collectors.toCollection(HashSet::new));
        return result.deficiencies().stream()
                .filter(each -> seen.add(headOf(each)))
                .toList();
    }

    /** Findings are compared without their line numbers, which any edit moves. */
    private static String headOf(Deficiency deficiency) {
        return (deficiency.isError() ? "" : "warning: ") + deficiency.ruleId() + ": "
                + deficiency.describe().lines().findFirst().orElse("");
    }

    /** Returns a line for each deficiency, to stand above a whole report. */
    List<String> headlines() {
        return Stream.concat(
                        came.stream().map(each -> "+ " + headOf(each)),
                        went.stream().map(each -> "- " + headOf(each)))
                .map(Views::plain)
                .toList();
    }

    /** Returns lines that can stand alone. What came is last, with its place and its advice. */
    List<String> lines() {
        return Stream.concat(
                        went.stream().map(each -> "- " + headOf(each)),
                        came.stream().flatMap(each -> Stream.of(("+ " + each).split("\n", -1))))
                .map(Views::plain)
                .toList();
    }
}
