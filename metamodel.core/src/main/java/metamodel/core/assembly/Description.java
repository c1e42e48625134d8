package metamodel.core.assembly;

import java.util.List;
import java.util.Objects;
import metamodel.api.spec.Extension;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.MetaModelValidatorAbstract;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.ObjectSpecificationPostProcessor;
import metamodel.api.spi.ProgrammingModel;
import org.jspecify.annotations.Nullable;

/** The read-only programming model that a revision shows: its name and the descriptions of its extensions. */
public class Description implements ProgrammingModel {
    public static final Description EMPTY = new Description("", List.of(), List.of(), List.of());

    private final String name;
    private final List<Extension> factories;
    private final List<Extension> postProcessors;
    private final List<Extension> validators;

    Description(String name, List<Extension> factories, List<Extension> postProcessors, List<Extension> validators) {
        this.name = name;
        this.factories = factories;
        this.postProcessors = postProcessors;
        this.validators = validators;
    }

    /** Adds an extension. This class refuses; {@link Refinement}, which refiners are given, overrides it. */
    void add(Candidate.Role role, FacetProcessingOrder phase, @Nullable String ruleId, Object instance) {
        throw new IllegalStateException("only a refiner can add to a programming model, during its call");
    }

    @Override
    public final String getName() {
        return name;
    }

    @Override
    public List<Extension> getFactories() {
        return factories;
    }

    @Override
    public List<Extension> getPostProcessors() {
        return postProcessors;
    }

    @Override
    public List<Extension> getValidators() {
        return validators;
    }

    @Override
    public final void addFactory(FacetProcessingOrder phase, FacetFactory factory) {
        add(Candidate.Role.FACTORY, phase, null, factory);
    }

    @Override
    public final void addPostProcessor(FacetProcessingOrder phase, ObjectSpecificationPostProcessor postProcessor) {
        add(Candidate.Role.POST_PROCESSOR, phase, null, postProcessor);
    }

    @Override
    public final void addValidator(MetaModelValidatorAbstract validator) {
        add(Candidate.Role.VALIDATOR, FacetProcessingOrder.EXTENSIONS, null, validator);
    }

    @Override
    public final void addValidator(MetaModelValidatorVisiting.Visitor visitor) {
        add(Candidate.Role.VALIDATOR, FacetProcessingOrder.EXTENSIONS, null, visitor);
    }

    @Override
    public final void addValidator(String ruleId, MetaModelValidatorAbstract validator) {
        add(Candidate.Role.VALIDATOR, FacetProcessingOrder.EXTENSIONS, Objects.requireNonNull(ruleId), validator);
    }
}
