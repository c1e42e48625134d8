package metamodel.api.spec;

import metamodel.api.classfile.SourceLocation;
import org.jspecify.annotations.Nullable;

/**
 * A fault in the domain, found by a rule.
 *
 * @param ruleId the id of the rule, such as {@code orphaned-method}
 * @param severity whether it makes the model invalid
 * @param element what is at fault
 * @param message what is wrong; any further lines say how to fix it
 * @param location the place in the source, or null if the class file does not say
 * @param raisedBy the rule's component and bundle
 */
public record Deficiency(
        String ruleId,
        Severity severity,
        Identifier element,
        String message,
        @Nullable SourceLocation location,
        Extension raisedBy) {
    /** How much a deficiency counts. */
    public enum Severity {
        /** Makes the model invalid. */
        ERROR,
        /** Is reported, and leaves the verdict alone. */
        WARNING
    }

    /** Tells whether this deficiency makes the model invalid. */
    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /**
     * Returns the message with the element's identifier in front, unless the message already begins with the element's
     * class name.
     */
    public String describe() {
        return message.startsWith(element.getClassName()) ? message : element + ": " + message;
    }

    /** Returns the deficiency as a compiler would print it. Text from the domain is not escaped. */
    @Override
    public String toString() {
        return (location == null ? "" : location + ": ") + (isError() ? "" : "warning: ") + ruleId + ": "
                + describe().replace("\n", "\n  ");
    }
}
