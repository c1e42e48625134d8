package metamodel.api.spi;

import metamodel.api.spec.Deficiency;
import metamodel.api.spec.DeficiencyFacet;
import metamodel.api.spec.FacetHolder;
import metamodel.api.spec.Identifier;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Collects the failures that one rule reports during a validation pass over the model. It is also the service type of a
 * validator that extends {@link MetaModelValidatorAbstract}.
 *
 * <pre>{@code
 * if (spec.getDescription().isEmpty()) {
 *     validator.onFailure(spec, spec.getIdentifier(), "%s needs a description", spec.getSingularName());
 * }
 * }</pre>
 */
@ProviderType
public interface MetaModelValidator {
    /** Returns what this pass has found so far. */
    ValidationFailures getFailures();

    /**
     * Raises an error, which lands in the holder's {@link DeficiencyFacet} and in the pass's failures.
     *
     * @param identifier the holder's identifier, or that of a method of its class that is not a member
     * @param format a format for {@link String#format} or, if there are no arguments, the message itself
     */
    default void onFailure(FacetHolder holder, Identifier identifier, String format, @Nullable Object... args) {
        getFailures().add(holder, identifier, format, args);
    }

    /** Raises a warning, which leaves the verdict alone. The parameters are those of {@link #onFailure}. */
    default void onWarning(FacetHolder holder, Identifier identifier, String format, @Nullable Object... args) {
        holder.addDeficiency(identifier, Deficiency.Severity.WARNING, Messages.format(format, args));
    }
}
