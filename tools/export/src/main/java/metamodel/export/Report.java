package metamodel.export;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import metamodel.api.Revision;
import metamodel.api.ValidationResult;
import metamodel.api.classfile.SourceLocation;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.Deficiency;
import metamodel.api.spec.Profiles;
import metamodel.api.spec.Release;

/**
 * A verdict to be written.
 *
 * @param revision what was checked
 * @param result the result to report, without any deficiencies that a baseline accepts
 * @param accepted how many deficiencies the baseline accepts
 * @param elapsed how long the check took; zero to leave the time out of the report
 * @param sourcePaths turns a path below a source root into one that a code host can link
 */
public record Report(
        Revision revision, ValidationResult result, int accepted, Duration elapsed, UnaryOperator<String> sourcePaths) {
    /** Reports a revision as it is. */
    public static Report of(Revision revision) {
        return new Report(revision, revision.getValidationResult(), 0, Duration.ZERO, UnaryOperator.identity());
    }

    /** Returns the verdict and what was checked, on one line. */
    public String summary() {
        long errors = result.deficiencies().stream().filter(Deficiency::isError).count();
        long warnings = result.deficiencies().size() - errors;
        return Text.of(result.verdict()).replace('-', ' ') + ": "
                + (errors == 0 ? "no deficiencies" : Text.count(errors, "deficiency", "deficiencies"))
                + (warnings == 0 ? "" : ", " + Text.count(warnings, "warning", "warnings"))
                + (accepted == 0 ? "" : ", " + accepted + " in the baseline")
                + " (" + Text.count(revision.getSpecifications().size(), "type", "types") + ", "
                + Text.count(memberCount(), "member", "members")
                + ", " + Text.count(rules().size(), "rule", "rules")
                + (elapsed.isZero()
                        ? ""
                        : ", " + elapsed.toMillis() / 1000 + "." + elapsed.toMillis() / 100 % 10 + " s")
                + ")";
    }

    /**
     * Returns what the verdict rests on, each as a phrase: the release, the configuration files and the profiles.
     *
     * @since 1.1
     */
    public List<String> basis() {
        List<String> basis = new ArrayList<>();
        if (!revision.getModelName().isEmpty()) {
            basis.add("checked as " + revision.getRelease().describe());
        }
        if (!revision.getConfigurationFiles().isEmpty()) {
            basis.add("configured by " + String.join(", ", configurationFiles()));
        }
        if (!profiles().isEmpty()) {
            basis.add((profiles().size() == 1 ? "with the profile " : "with the profiles ")
                    + String.join(", ", profiles()));
        }
        return basis;
    }

    /** Returns the basis in few words, so that it fits the summary's line. */
    List<String> briefBasis() {
        List<String> brief = new ArrayList<>();
        Release release = revision.getRelease();
        if (!revision.getModelName().isEmpty()) {
            brief.add("checked as " + release.describe().split(", ", 2)[0] + (release.isAssumed() ? ", assumed" : ""));
        }
        List<String> files = configurationFiles();
        if (!files.isEmpty()) {
            brief.add(files.size() == 1 ? files.get(0) : files.size() + " config files");
        }
        if (!profiles().isEmpty()) {
            brief.add((profiles().size() == 1 ? "profile " : "profiles ") + String.join(", ", profiles()));
        }
        return brief;
    }

    private List<String> configurationFiles() {
        return revision.getConfigurationFiles().stream()
                .map(file -> file.replaceFirst("(?s).*?((?<=[/\\\\])config[/\\\\])?([^/\\\\]*)$", "$1$2"))
                .toList();
    }

    /**
     * An editor needs a file for each deficiency, and GitHub rejects a whole upload if one lacks it. So without a location,
     * the path of the source file is guessed from the class name.
     */
    static SourceLocation placeOf(Deficiency deficiency) {
        String outermost = deficiency.element().getClassName().replaceFirst("(?<=[^.])\\$.*", "");
        return Objects.requireNonNullElseGet(
                deficiency.location(), () -> new SourceLocation(outermost.replace('.', '/') + ".java", 0));
    }

    /** Returns the profiles in effect; none if that is only the profile {@code default}. */
    List<String> profiles() {
        List<String> names = Profiles.of(revision.getSettings()).accepted();
        return names.equals(List.of("default")) ? List.of() : names;
    }

    /** Skips mixins, because their members are counted in the types that they are mixed into. */
    long memberCount() {
        return revision.getSpecifications().stream()
                .filter(spec -> spec.getBeanSort() != BeanSort.MIXIN)
                .mapToLong(spec -> spec.streamMembers().count())
                .sum();
    }

    /** Returns the description of each rule, by id. A factory that raised a deficiency counts as a rule. */
    SortedMap<String, String> rules() {
        SortedMap<String, String> rules = new TreeMap<>();
        Stream.concat(
                        revision.getProgrammingModel().getValidators().stream(),
                        result.deficiencies().stream().map(Deficiency::raisedBy))
                .forEach(rule -> rules.putIfAbsent(
                        rule.ruleId(), rule.description().isEmpty() ? rule.toString() : rule.description()));
        return rules;
    }
}
