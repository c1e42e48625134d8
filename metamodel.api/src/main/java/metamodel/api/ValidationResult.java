package metamodel.api;

import java.util.List;
import metamodel.api.spec.Deficiency;

/**
 * What checking a revision found.
 *
 * @param deficiencies the errors and warnings of the rules, sorted by class, line and rule
 * @param problems why the model could not be checked in full; each names its cause
 * @param notices what is odd about the input but does not change the verdict, such as a missing supertype
 */
public record ValidationResult(List<Deficiency> deficiencies, List<String> problems, List<String> notices) {
    /** Copies the lists. */
    public ValidationResult {
        deficiencies = List.copyOf(deficiencies);
        problems = List.copyOf(problems);
        notices = List.copyOf(notices);
    }

    /** Returns the verdict. */
    public Verdict verdict() {
        if (!problems.isEmpty()) {
            return Verdict.COULD_NOT_CHECK;
        }
        return deficiencies.stream().anyMatch(Deficiency::isError) ? Verdict.INVALID : Verdict.VALID;
    }
}
