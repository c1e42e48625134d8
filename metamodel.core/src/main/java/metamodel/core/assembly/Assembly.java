package metamodel.core.assembly;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import metamodel.api.spec.Settings;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.MetaModelValidatorAbstract;
import metamodel.api.spi.ObjectSpecificationPostProcessor;
import metamodel.api.spi.ProgrammingModel;
import metamodel.core.link.Dialect;
import metamodel.core.model.RulePolicy;
import metamodel.core.work.Identity;
import metamodel.core.work.Step;

/**
 * A programming model, ready to run.
 *
 * @param services what was registered, chosen or not; a service whose properties change is offered anew
 * @param dormant the opt-in factories that a class may ask for by name
 * @param excludedAliases the names in the exclusion list, without their packages
 * @param problems why the model is not the one that was asked for
 * @param notices which extensions would take part, and do not
 *
 */
public record Assembly(
        ProgrammingModel description,
        Dialect dialect,
        Settings settings,
        RulePolicy rules,
        List<Step<FacetFactory>> factories,
        List<Step<ObjectSpecificationPostProcessor>> postProcessors,
        List<Step<MetaModelValidatorAbstract>> validators,
        List<Offer> services,
        List<Offer> dormant,
        Set<String> prefixes,
        Set<String> excludedAliases,
        List<String> problems,
        List<String> notices) {

    /** Returns the opt-in factory that answers to the name. */
    public Optional<Offer> findDormant(String name) {
        return dormant.stream().filter(offer -> offer.names().contains(name)).findFirst();
    }

    /** Tells whether the other's factories would make the same of each class. */
    public boolean introspectsLike(Assembly other) {
        return description.getName().equals(other.description.getName())
                && settings.asMap().equals(other.settings.asMap())
                && rules.release().isSameAs(other.rules.release())
                && prefixes.equals(other.prefixes)
                && hasTheServicesOf(other, Offer.Role.FACTORY)
                && areSame(factories, other.factories);
    }

    public boolean postProcessesLike(Assembly other) {
        return hasTheServicesOf(other, Offer.Role.POST_PROCESSOR) && areSame(postProcessors, other.postProcessors);
    }

    private boolean hasTheServicesOf(Assembly other, Offer.Role role) {
        return Identity.sameElements(
                services.stream().filter(offer -> offer.plays(role)).toList(),
                other.services.stream().filter(offer -> offer.plays(role)).toList());
    }

    private static <T> boolean areSame(List<Step<T>> one, List<Step<T>> other) {
        return one.size() == other.size()
                && IntStream.range(0, one.size())
                        .allMatch(i -> one.get(i).instance() == other.get(i).instance()
                                && one.get(i).extension().equals(other.get(i).extension()));
    }
}
