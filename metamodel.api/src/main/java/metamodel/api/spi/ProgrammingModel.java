package metamodel.api.spi;

import java.util.List;
import metamodel.api.spec.Extension;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The factories, post-processors and validators that build and check a revision. The lists are in running order.
 *
 * <p>Only a {@link MetaModelRefiner} can add to it, during its call; at any other time adding throws
 * {@link IllegalStateException}. An extension that a refiner adds has the refiner's bundle and ranking, and can be
 * excluded like a component.
 *
 * <pre>{@code
 * ProgrammingModel model = revision.getProgrammingModel();
 * for (Extension rule : model.getValidators()) {
 *     System.out.println(rule.ruleId() + " comes from " + rule.bundle());
 * }
 * }</pre>
 */
@ProviderType
public interface ProgrammingModel {
    /** Returns the name of the {@link ModelDefinition} in use; empty if there is none. */
    String getName();

    /** Returns the factories. */
    List<Extension> getFactories();

    /** Returns the post-processors. */
    List<Extension> getPostProcessors();

    /** Returns the validators and visitors. */
    List<Extension> getValidators();

    /** Adds a factory. */
    void addFactory(FacetProcessingOrder phase, FacetFactory factory);

    /** Adds a post-processor. */
    void addPostProcessor(FacetProcessingOrder phase, ObjectSpecificationPostProcessor postProcessor);

    /** Adds a validator, whose deficiencies have the refiner's rule id. */
    void addValidator(MetaModelValidatorAbstract validator);

    /** Adds a visitor, whose deficiencies have the refiner's rule id. */
    default void addValidator(MetaModelValidatorVisiting.Visitor visitor) {
        addValidator(MetaModelValidatorVisiting.of(visitor));
    }

    /** Adds a validator with a rule id of its own. */
    void addValidator(String ruleId, MetaModelValidatorAbstract validator);
}
