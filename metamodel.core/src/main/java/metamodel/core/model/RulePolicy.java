package metamodel.core.model;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import metamodel.api.spec.Deficiency;
import metamodel.core.release.AppliedRelease;
import metamodel.core.release.ReleaseDescription;

/**
 * Decides how much a deficiency counts: by what its rule said, by the release, and by configuration.
 *
 * @param excluded the ids of the rules that configuration has switched off
 * @param lowered those that it has lowered to warnings
 * @param raisedToErrors those whose warnings it has raised to errors
 * @param releasesByRule where the release is assumed, the candidates in which each rule would run
 */
public record RulePolicy(
        Set<String> excluded,
        Set<String> lowered,
        Set<String> raisedToErrors,
        AppliedRelease release,
        Map<String, Set<ReleaseDescription>> releasesByRule) {
    public static final RulePolicy NONE =
            new RulePolicy(Set.of(), Set.of(), Set.of(), AppliedRelease.none(""), Map.of());

    /** Returns nothing if the deficiency is to be dropped. */
    Optional<Deficiency.Severity> severityOf(String ruleId, String fault, Deficiency.Severity raised) {
        return release.severityOf(ruleId, fault)
                .filter(severity -> !excluded.contains(ruleId))
                .map(severity -> lowered.contains(ruleId) || raised == Deficiency.Severity.WARNING
                        ? Deficiency.Severity.WARNING
                        : severity)
                .map(severity -> raisedToErrors.contains(ruleId) ? Deficiency.Severity.ERROR : severity);
    }

    /** Returns a further line for the message, where the releases that fit the domain disagree on the fault. */
    String noteOn(String ruleId, String fault, Deficiency.Severity raised) {
        Set<ReleaseDescription> running = releasesByRule.get(ruleId);
        return running == null || raised == Deficiency.Severity.WARNING
                ? ""
                : release.noteOn(ruleId, fault, running::contains);
    }
}
