package metamodel.core.assembly;

import java.util.List;
import java.util.Set;
import metamodel.api.spec.Extension;
import metamodel.api.spec.Settings;
import metamodel.api.spi.ApplicationScanner;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.ObjectSpecificationPostProcessor;
import metamodel.api.spi.ProgrammingModel;
import metamodel.core.model.Basis;
import metamodel.core.model.RulePolicy;
import metamodel.core.work.Step;

/**
 * A programming model, ready to run.
 *
 * @param scanners sorted by ranking; only the last is used
 * @param standsInFor the names and aliases of the extensions that take part
 * @param validators each a {@code MetaModelValidatorAbstract} or a visitor
 * @param optInFactories the opt-in factories that were not included, which can still be applied to a single class by name
 * @param problems the reasons why this is not the programming model that was asked for
 * @param notices warnings that do not stop the check, such as that an extension which should take part is not running
 * @param required those of its extensions that the settings require
 * @param missing what else they require, and why it takes no part
 */
public record Assembly(
        ProgrammingModel description,
        Basis basis,
        Settings settings,
        RulePolicy rules,
        List<Step<ApplicationScanner>> scanners,
        Set<String> standsInFor,
        List<Step<FacetFactory>> factories,
        List<Step<ObjectSpecificationPostProcessor>> postProcessors,
        List<Step<Object>> validators,
        List<Candidate> optInFactories,
        List<String> problems,
        List<String> notices,
        List<Extension> required,
        List<String> missing) {}
