package metamodel.api.spi;

import metamodel.api.spec.ObjectMember;
import metamodel.api.spec.ObjectSpecification;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Derives facets once every class has been processed and the specifications are linked. It may read and change any of
 * them. One post-processor sees every specification before the next sees any.
 *
 * <pre>
 * {@literal @}Component
 * public final class InheritDescriptions implements ObjectSpecificationPostProcessor {
 *     {@literal @}Override
 *     public void postProcess(ObjectSpecification spec, Context context) {
 *         if (spec.getDescription().isEmpty()) {
 *             spec.getSuperclass()
 *                     .flatMap(ObjectSpecification::getDescription)
 *                     .map(DescribedAsFacet::new)
 *                     .ifPresent(spec::addFacet);
 *         }
 *     }
 * }
 * </pre>
 */
@ConsumerType
public interface ObjectSpecificationPostProcessor {
    /** Is called for each of the domain's specifications, in the order of their names. */
    void postProcess(ObjectSpecification spec, Context context);

    /** What a post-processor can do besides adding facets. */
    @ProviderType
    interface Context {
        /** Adds a copy of a mixin's member, with its facets, to a type, and returns the copy. */
        ObjectMember mixIn(ObjectSpecification target, ObjectMember memberOfMixin);
    }
}
