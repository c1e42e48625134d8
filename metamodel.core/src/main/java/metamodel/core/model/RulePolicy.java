package metamodel.core.model;

import java.util.Optional;
import java.util.Set;
import metamodel.api.spec.Deficiency;

/** Which rules configuration has switched off, and which it has lowered to warnings. */
public record RulePolicy(Set<String> excluded, Set<String> lowered) {
    public static final RulePolicy NONE = new RulePolicy(Set.of(), Set.of());

    Optional<Deficiency.Severity> severityOf(String ruleId, Deficiency.Severity raised) {
        if (excluded.contains(ruleId)) {
            return Optional.empty();
        }
        return Optional.of(lowered.contains(ruleId) ? Deficiency.Severity.WARNING : raised);
    }
}
