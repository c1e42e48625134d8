package metamodel.api.spi;

import metamodel.api.spec.MetaModel;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Base for a validator that walks the model itself. Declare it with
 * {@code @Component(service = MetaModelValidator.class)}, since a component does not inherit its service types.
 *
 * <pre>
 * {@literal @}Component(service = MetaModelValidator.class)
 * public final class ObjectTypesAreShort extends MetaModelValidatorAbstract {
 *     {@literal @}Override
 *     protected void validate(MetaModel model) {
 *         for (ObjectSpecification spec : model.getSpecifications()) {
 *             if (spec.getObjectType().length() &gt; 50) {
 *                 onFailure(spec, spec.getIdentifier(), "shorten the object type to 50 characters");
 *             }
 *         }
 *     }
 * }
 * </pre>
 */
@ConsumerType
public abstract class MetaModelValidatorAbstract implements MetaModelValidator {
    private volatile @Nullable ValidationFailures pass;

    /** For subclasses. */
    protected MetaModelValidatorAbstract() {}

    /** Checks the model, and calls {@link #onFailure} for each fault. It is called once a pass. */
    protected abstract void validate(MetaModel model);

    /** Runs one pass. This is for the runtime to call. */
    public final void collectFailuresInto(ValidationFailures failures, MetaModel model) {
        pass = failures;
        try {
            validate(model);
        } finally {
            pass = null;
        }
    }

    @Override
    public final ValidationFailures getFailures() {
        ValidationFailures failures = pass;
        if (failures == null) {
            throw new IllegalStateException("failures can be raised only while validate() runs");
        }
        return failures;
    }
}
