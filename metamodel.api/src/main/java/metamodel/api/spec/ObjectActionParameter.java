package metamodel.api.spec;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A parameter of an action. Answers may depend on the action's {@code pending} arguments: those entered so far, from
 * the first on. Any that are left off count as null, or as zero for a primitive type.
 *
 * <pre>{@code
 * ObjectActionParameter to = spec.getAction("lend").orElseThrow().getParameters().get(0);
 * List<Object> choices = to.getChoices(book);
 * Consent consent = to.isValid(book, member);
 * }</pre>
 */
@ProviderType
public interface ObjectActionParameter extends ObjectFeature {
    /** Returns the action. */
    ObjectAction getAction();

    /** Returns the position, counted from 0. */
    int getNumber();

    /** Tells whether a value is required. */
    boolean isMandatory();

    /** Asks whether the parameter is to be shown. */
    Consent isVisible(Object target, @Nullable Object... pending);

    /** Asks whether the parameter may be edited. */
    Consent isUsable(Object target, @Nullable Object... pending);

    /** Asks whether the pending argument at this parameter's position is valid. */
    Consent isValid(Object target, @Nullable Object... pending);

    /** Returns the values to choose from; none if the choice is free. */
    List<Object> getChoices(Object target, @Nullable Object... pending);

    /** Returns the values that match what has been typed; none while that is too short. */
    List<Object> getAutoComplete(Object target, String search, @Nullable Object... pending);

    /** Returns the default value. */
    Optional<Object> getDefault(Object target, @Nullable Object... pending);
}
