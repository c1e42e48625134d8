package metamodel.core.model;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import metamodel.api.spec.Deficiency;
import metamodel.core.release.AppliedRelease;
import metamodel.core.release.ReleaseDescription;

/**
 * Decides the severity of a deficiency, from what its rule raised, what the release says, and the settings.
 *
 * @param excluded the ids of the rules that the settings switch off
 * @param lowered the ids of the rules whose errors they turn into warnings
 * @param raisedToErrors the ids of the rules whose warnings they turn into errors
 * @param releasesByRule if several releases fit the domain, those of them in which each rule would run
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

    /**
     * Returns an extra line for the message if only some of the releases that fit the domain treat the fault as an
     * error; otherwise the empty string.
     */
    String noteOn(String ruleId, String fault, Deficiency.Severity raised) {
        Set<ReleaseDescription> running = releasesByRule.get(ruleId);
        return running == null || raised == Deficiency.Severity.WARNING
                ? ""
                : release.noteOn(ruleId, fault, running::contains);
    }
}
