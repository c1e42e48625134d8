package metamodel.core.assembly;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import metamodel.api.spec.Extension;
import metamodel.api.spi.ActionFacetFactory;
import metamodel.api.spi.ApplicationScanner;
import metamodel.api.spi.CollectionAccessorFacetFactory;
import metamodel.api.spi.ConfigurationReader;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.MetaModelRefiner;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorAbstract;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.ModelDefinition;
import metamodel.api.spi.Names;
import metamodel.api.spi.ObjectSpecificationPostProcessor;
import metamodel.api.spi.PropertyAccessorFacetFactory;
import metamodel.core.work.Step;

/**
 * An extension that could take part in a build, with a way to get its instance. A candidate that is not chosen is never
 * instantiated.
 *
 * @param types the names of the interfaces that it is registered under
 * @param service the description of the service that it comes from: its own, or that of the refiner that added it
 * @param formerNames names that it had in earlier versions
 * @param instance gives the same object each time, or throws
 */
public record Candidate(
        Extension extension,
        Extension service,
        Set<String> types,
        FacetProcessingOrder phase,
        int ranking,
        Set<String> models,
        boolean optional,
        Step.Reuse asPostProcessor,
        Step.Reuse asRule,
        List<String> formerNames,
        Supplier<Object> instance) {

    public static final Comparator<Candidate> RUNNING_ORDER = Comparator.comparing(Candidate::phase)
            .thenComparingInt(Candidate::ranking)
            .thenComparing(candidate -> candidate.extension.name())
            .thenComparing(candidate -> candidate.extension.bundle())
            .thenComparing(candidate -> candidate.extension.bundleVersion());

    /** The parts that an extension can play, each with the interfaces that it may be registered under. */
    public enum Role {
        READER(ConfigurationReader.class),
        DEFINITION(ModelDefinition.class),
        REFINER(MetaModelRefiner.class),
        SCANNER(ApplicationScanner.class),
        FACTORY(
                FacetFactory.class,
                PropertyAccessorFacetFactory.class,
                CollectionAccessorFacetFactory.class,
                ActionFacetFactory.class),
        POST_PROCESSOR(ObjectSpecificationPostProcessor.class),
        VALIDATOR(
                MetaModelValidator.class,
                MetaModelValidatorAbstract.class,
                MetaModelValidatorVisiting.Visitor.class,
                MetaModelValidatorVisiting.LibraryVisitor.class,
                MetaModelValidatorVisiting.SummarizingVisitor.class);

        @SuppressWarnings("ImmutableEnumChecker") // an unmodifiable list
        private final List<String> types;

        Role(Class<?>... interfaces) {
            types = Stream.of(interfaces).map(Class::getName).toList();
        }

        public List<String> types() {
            return types;
        }
    }

    /**
     * Returns the rule id of a component that states none: {@code a.IsbnIsCapitalised} gives
     * {@code isbn-is-capitalised}.
     */
    public static String defaultRuleId(String name) {
        String simple = name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1);
        return Names.natural(simple).replace(' ', '-').toLowerCase(Locale.ROOT);
    }

    public boolean plays(Role role) {
        return !Collections.disjoint(types, role.types);
    }

    /**
     * Returns every name that settings may use for this candidate. Class names count with and without their package.
     */
    public List<String> names() {
        List<String> names = new ArrayList<>(List.of(extension.name(), Names.withoutPackage(extension.name())));
        Stream.concat(extension.aliases().stream(), formerNames.stream())
                .forEach(alias -> names.addAll(List.of(alias, Names.withoutPackage(alias))));
        return names;
    }

    /**
     * Tells whether the exclusion list switches this candidate off. Its own name or a former name is enough. An
     * extension with several aliases does the work of all of them, so it is excluded by alias only if every one is
     * listed.
     */
    boolean isExcludedBy(List<String> excluded) {
        Predicate<String> named = name -> excluded.contains(name) || excluded.contains(Names.withoutPackage(name));
        return !excluded.isEmpty()
                && (named.test(extension.name())
                        || formerNames.stream().anyMatch(named)
                        || (!extension.aliases().isEmpty()
                                && extension.aliases().stream().allMatch(named)));
    }
}
