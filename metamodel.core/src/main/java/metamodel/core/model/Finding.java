package metamodel.core.model;

import java.util.Objects;
import metamodel.api.classfile.SourceLocation;
import metamodel.api.spec.Deficiency;
import metamodel.api.spec.Extension;
import metamodel.api.spec.Identifier;
import metamodel.core.link.ClassKey;
import org.jspecify.annotations.Nullable;

/**
 * A deficiency as an extension raised it. It has neither a final severity nor a line yet, so it stands while the
 * settings and the lines change.
 *
 * @param type the class of the element that it was raised on; null if it was raised on the model
 * @param position that element's {@linkplain Element#position position} in its type
 * @param fault the kind of fault, for the release to give it a severity; may be empty
 * @param place where it is, if it was raised on the model
 */
public record Finding(
        Extension by,
        @Nullable ClassKey type,
        int position,
        String fault,
        Identifier subject,
        Deficiency.Severity severity,
        String message,
        @Nullable SourceLocation place) {

    /** A rule that is registered again is described alike, and yet is another, whose findings are its own. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Finding that
                && by == that.by
                && type == that.type
                && position == that.position
                && fault.equals(that.fault)
                && subject.equals(that.subject)
                && severity == that.severity
                && message.equals(that.message)
                && Objects.equals(place, that.place);
    }

    @Override
    public int hashCode() {
        return message.hashCode();
    }
}
