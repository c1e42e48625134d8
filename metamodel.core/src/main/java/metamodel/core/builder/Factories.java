package metamodel.core.builder;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import metamodel.api.spec.FeatureType;
import metamodel.api.spi.ActionFacetFactory;
import metamodel.api.spi.CollectionAccessorFacetFactory;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.MemberMethod;
import metamodel.api.spi.Names;
import metamodel.api.spi.ProcessClassContext;
import metamodel.api.spi.ProcessMethodContext;
import metamodel.api.spi.ProcessParameterContext;
import metamodel.api.spi.PropertyAccessorFacetFactory;
import metamodel.core.assembly.Candidate;
import metamodel.core.assembly.Keys;
import metamodel.core.model.Basis;
import metamodel.core.work.Step;
import metamodel.core.work.Value;

/**
 * The factories of a build, grouped by the methods that they override, so that none is called for a kind of element
 * that it ignores.
 */
final class Factories {
    private final List<Step<FacetFactory>> steps;
    private final Basis basis;
    private final Value<List<Candidate>> optIn;
    private final Set<String> excludedAliases;
    private final List<Step<FacetFactory>> forClasses;
    private final List<Step<FacetFactory>> forMembers;
    private final List<Step<FacetFactory>> forParameters;
    private final Map<FeatureType, List<Step<Function<ProcessClassContext, List<MemberMethod>>>>> finders =
            new EnumMap<>(FeatureType.class);
    private final List<String> prefixes;

    /** @param optIn the factories that were not included, which can still be applied to a single class by name */
    Factories(List<Step<FacetFactory>> steps, Basis basis, Value<List<Candidate>> optIn) {
        this.steps = steps;
        this.basis = basis;
        this.optIn = optIn;
        excludedAliases = basis.settings().getList(Keys.EXCLUDE).stream()
                .map(Names::withoutPackage)
                .collect(Collectors.toSet());
        forClasses = overriding("process", ProcessClassContext.class);
        forMembers = overriding("process", ProcessMethodContext.class);
        forParameters = overriding("processParams", ProcessParameterContext.class);
        addFinders(
                FeatureType.PROPERTY, PropertyAccessorFacetFactory.class, PropertyAccessorFacetFactory::findProperties);
        addFinders(
                FeatureType.COLLECTION,
                CollectionAccessorFacetFactory.class,
                CollectionAccessorFacetFactory::findCollections);
        addFinders(FeatureType.ACTION, ActionFacetFactory.class, ActionFacetFactory::findActions);
        prefixes = basis.prefixes().stream()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList();
    }

    private List<Step<FacetFactory>> overriding(String method, Class<?> context) {
        return steps.stream()
                .filter(step -> {
                    try {
                        return step.instance()
                                        .getClass()
                                        .getMethod(method, context)
                                        .getDeclaringClass()
                                != FacetFactory.class;
                    } catch (NoSuchMethodException | LinkageError cannotTell) {
                        return true;
                    }
                })
                .toList();
    }

    private <F> void addFinders(
            FeatureType kind, Class<F> type, BiFunction<F, ProcessClassContext, List<MemberMethod>> find) {
        finders.put(
                kind,
                steps.stream()
                        .filter(step -> type.isInstance(step.instance()))
                        .map(step -> step.<Function<ProcessClassContext, List<MemberMethod>>>with(
                                context -> find.apply(type.cast(step.instance()), context)))
                        .toList());
    }

    List<Step<FacetFactory>> steps() {
        return steps;
    }

    Basis basis() {
        return basis;
    }

    boolean isExcluded(String alias) {
        return excludedAliases.contains(alias);
    }

    Optional<Candidate> findOptIn(String name) {
        return optIn.get().stream().filter(each -> each.names().contains(name)).findFirst();
    }

    boolean findMembers() {
        return finders.values().stream().anyMatch(some -> !some.isEmpty());
    }

    List<Step<FacetFactory>> forClasses() {
        return forClasses;
    }

    List<Step<FacetFactory>> forMembers() {
        return forMembers;
    }

    List<Step<FacetFactory>> forParameters() {
        return forParameters;
    }

    List<Step<Function<ProcessClassContext, List<MemberMethod>>>> findersOf(FeatureType kind) {
        return finders.getOrDefault(kind, List.of());
    }

    /** Returns the longest reserved prefix of the name; empty if it has none. */
    String prefixOf(String methodName) {
        for (String prefix : prefixes) {
            if (methodName.startsWith(prefix)) {
                return prefix;
            }
        }
        return "";
    }
}
