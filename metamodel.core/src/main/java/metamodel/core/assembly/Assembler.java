package metamodel.core.assembly;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import metamodel.api.spec.Extension;
import metamodel.api.spec.Release;
import metamodel.api.spec.Settings;
import metamodel.api.spi.ApplicationScanner;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.MetaModelRefiner;
import metamodel.api.spi.MetaModelValidatorAbstract;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.ObjectSpecificationPostProcessor;
import metamodel.core.link.Dialect;
import metamodel.core.model.Basis;
import metamodel.core.model.RulePolicy;
import metamodel.core.release.ReleaseDescription;
import metamodel.core.release.Releases;
import metamodel.core.source.DomainPart;
import metamodel.core.work.Job;
import metamodel.core.work.Step;

/** Chooses among the candidates, as the settings say, and makes of them the programming model for one build. */
public final class Assembler {
    private final Job job;
    private final Settings settings;
    private final Expectations expectations;
    private final Map<Extension, String> hung;
    private final List<Candidate> known;
    private final List<Candidate> chosen = new ArrayList<>();
    private final Host host;
    private final Releases releases;
    private final List<String> problems = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();
    private final List<String> missing = new ArrayList<>();

    /**
     * @param hung the extensions that hung in an earlier attempt, each with a message. They are left out, and the
     *     message is reported as a problem
     */
    public Assembler(
            Job job,
            List<Candidate> candidates,
            Releases releases,
            Settings settings,
            Map<Extension, String> hung,
            Host host) {
        this.releases = releases;
        this.job = job;
        this.host = host;
        this.settings = settings;
        this.expectations = new Expectations(settings);
        this.hung = hung;
        this.known = new ArrayList<>(candidates);
        known.sort(Candidate.RUNNING_ORDER);
    }

    /** Returns the reasons why no programming model can read these parts of the domain together; empty if one can. */
    public List<String> objectionsTo(List<DomainPart> parts) {
        ModelChooser chooser = new ModelChooser(job, releases, parts, host);
        return chooseWith(chooser).isPresent() ? List.of() : chooser.problems();
    }

    /** Returns the release that these parts of the domain would be checked for. */
    public Optional<Release> releaseOf(List<DomainPart> parts) {
        return chooseWith(new ModelChooser(job, releases, parts, host)).map(ChosenModel::release);
    }

    private Optional<ChosenModel> chooseWith(ModelChooser chooser) {
        List<Candidate> definitions = known.stream()
                .filter(candidate -> candidate.plays(Candidate.Role.DEFINITION) && isUsable(candidate))
                .toList();
        return chooser.choose(definitions, settings.get(Keys.MODEL));
    }

    /**
     * Chooses the programming model for these parts of the domain, and instantiates its extensions.
     *
     * @param plainClasses finds a factory that is an ordinary class and not a service. It is asked only for those names
     *     in the include list that match no candidate
     */
    public Assembly assemble(
            List<DomainPart> parts, List<IdleComponent> idle, Function<String, Optional<Candidate>> plainClasses) {
        Keys.check(settings, problems);
        ModelChooser chooser = new ModelChooser(job, releases, parts, host);
        Optional<ChosenModel> found = chooseWith(chooser);
        Stream.of(releases.problems(), chooser.problems()).forEach(problems::addAll);
        Stream.of(releases.notices(), chooser.notices()).forEach(notices::addAll);
        List<Candidate> optInFactories = new ArrayList<>();
        found.ifPresent(model -> {
            select(model, plainClasses, optInFactories);
            refine(model);
            List<Candidate> deployed = Stream.concat(
                            known.stream(), idle.stream().map(IdleComponent::candidate))
                    .toList();
            checkNames(deployed);
            checkWords(model, deployed, chooser.modelWords());
        });
        List<IdleComponent> wanted = idle.stream()
                .filter(each -> isWanted(each.candidate(), found.orElse(ChosenModel.NONE)))
                .filter(each -> !expectations.excludes(each.candidate()))
                .toList();
        wanted.forEach(this::report);
        found.ifPresent(model -> checkRequired(parts, wanted));
        return instantiate(found.orElse(ChosenModel.NONE), found.isPresent(), optInFactories);
    }

    private void report(IdleComponent component) {
        boolean fatal = switch (component.kind()) {
            case BROKEN, LOST -> true;
            case WAITING, UNCONFIGURED -> host.checksOnce();
            case SWITCHED_OFF -> false;
        };
        if (expectations.requires(component.candidate())) {
            reportMissing(component.toString());
        } else {
            (fatal ? problems : notices).add(component.toString());
        }
    }

    private void reportMissing(String what) {
        missing.add(what);
        problems.add("the model is incomplete: " + what);
    }

    private boolean isWanted(Candidate candidate, ChosenModel model) {
        List<String> included = settings.getList(Keys.INCLUDE);
        return (model.includes(candidate) && !candidate.optional())
                || (!included.isEmpty() && !Collections.disjoint(candidate.names(), included));
    }

    private void select(
            ChosenModel model, Function<String, Optional<Candidate>> plainClasses, List<Candidate> optInFactories) {
        List<String> included = settings.getList(Keys.INCLUDE);
        for (String name : included) {
            if (known.stream().noneMatch(candidate -> candidate.names().contains(name))) {
                plainClasses
                        .apply(name)
                        .ifPresentOrElse(
                                known::add, () -> problems.add(Keys.unknownName(Keys.INCLUDE, name, namesOf(known))));
            }
        }
        for (Candidate candidate : known) {
            if (isWanted(candidate, model)) {
                choose(candidate);
            } else if (candidate.optional() && candidate.plays(Candidate.Role.FACTORY) && isUsable(candidate)) {
                optInFactories.add(candidate);
            }
        }
        model.release().getList("bundles").stream()
                .filter(bundle -> known.stream()
                        .noneMatch(candidate -> candidate.extension().bundle().equals(bundle)))
                .forEach(bundle -> problems.add(model.release().description().title()
                        + " has conventions that are in the bundle " + bundle + "; start that"));
        model.bases().stream()
                .sorted()
                .filter(base -> known.stream()
                        .noneMatch(candidate -> candidate.plays(Candidate.Role.FACTORY)
                                && (candidate.models().contains(base)
                                        || !releases.of(base).isEmpty())))
                .forEach(base -> problems.add("the programming model '" + model.name() + "' is built on '" + base
                        + "', of which no factory is active"));
    }

    private void choose(Candidate candidate) {
        if (isUsable(candidate)) {
            chosen.add(candidate);
        }
    }

    private boolean isUsable(Candidate candidate) {
        if (expectations.excludes(candidate)) {
            return false;
        }
        String hang = hung.isEmpty() ? null : hung.get(candidate.extension());
        if (hang != null) {
            problems.add(hang);
            missing.addAll(expectations.requires(candidate) ? List.of(hang) : List.of());
        }
        return hang == null;
    }

    private void refine(ChosenModel model) {
        for (Candidate refiner : chosen.stream()
                .filter(candidate -> candidate.plays(Candidate.Role.REFINER))
                .sorted(Candidate.RUNNING_ORDER)
                .toList()) {
            job.ask(refiner.extension(), () -> {
                ((MetaModelRefiner) refiner.instance().get())
                        .refineProgrammingModel(new Refinement(model.name(), refiner, chosen, added -> {
                            known.add(added);
                            choose(added);
                        }));
                return true;
            });
        }
    }

    private void checkWords(ChosenModel model, List<Candidate> deployed, Set<String> modelWords) {
        Set<String> words = releases.words();
        words.addAll(modelWords);
        notices.addAll(UnknownWords.inModelsOf(
                deployed.stream()
                        .filter(candidate -> !expectations.excludes(candidate))
                        .toList(),
                words));
        notices.addAll(UnknownWords.in(model.release().description(), deployed));
    }

    private void checkNames(List<Candidate> deployed) {
        checkNames(Keys.EXCLUDE, () -> namesOf(deployed));
        Supplier<List<String>> ruleIds = () -> deployed.stream()
                .map(candidate -> candidate.extension().ruleId())
                .toList();
        checkNames(Keys.EXCLUDE_RULES, ruleIds);
        checkNames(Keys.WARN_RULES, ruleIds);
        checkNames(Keys.ERROR_RULES, ruleIds);
    }

    /** An idle component counts as there, since it has been reported with its cause. */
    private void checkRequired(List<DomainPart> parts, List<IdleComponent> idle) {
        for (String name : expectations.required()) {
            List<String> present = Stream.concat(
                            parts.stream().map(DomainPart::bundleName).filter(bundle -> !bundle.isEmpty()),
                            Stream.concat(chosen.stream(), idle.stream().map(IdleComponent::candidate))
                                    .flatMap(candidate -> Expectations.namesOf(candidate).stream()))
                    .toList();
            if (!present.contains(name)) {
                reportMissing(Keys.unknownName(Keys.REQUIRED, name, present));
            }
        }
    }

    private void checkNames(String key, Supplier<List<String>> names) {
        settings.getList(key).stream()
                .filter(name -> !names.get().contains(name))
                .forEach(name -> problems.add(Keys.unknownName(key, name, names.get())));
    }

    private static List<String> namesOf(List<Candidate> candidates) {
        return candidates.stream()
                .flatMap(candidate -> candidate.names().stream())
                .toList();
    }

    private Assembly instantiate(ChosenModel model, boolean hasModel, List<Candidate> optInFactories) {
        chosen.sort(Candidate.RUNNING_ORDER);
        Set<String> prefixes = new HashSet<>();
        Set<String> knownTypes = new HashSet<>();
        List<Step<FacetFactory>> factories = steps(Candidate.Role.FACTORY, instance -> {
            FacetFactory factory = (FacetFactory) instance;
            prefixes.addAll(Set.copyOf(factory.getPrefixes()));
            knownTypes.addAll(Set.copyOf(factory.getKnownTypes()));
            return factory;
        });
        List<Step<ObjectSpecificationPostProcessor>> postProcessors =
                steps(Candidate.Role.POST_PROCESSOR, ObjectSpecificationPostProcessor.class::cast);
        List<Step<Object>> validators = steps(Candidate.Role.VALIDATOR, Assembler::requireValidator);
        if (hasModel && (factories.isEmpty() || validators.isEmpty())) {
            problems.add("the programming model has no " + (factories.isEmpty() ? "facet factories" : "rules")
                    + "; start a bundle that has some");
        }
        Dialect dialect = new Dialect(
                model.spellings(),
                model.mergesAnnotations(),
                knownTypes,
                model.release().getList("containers"),
                model.release().unread(),
                model.release().description().meanings());
        prefixes.addAll(model.release().getList("prefixes.reserved"));
        return new Assembly(
                new Description(
                        model.name(), extensions(factories), extensions(postProcessors), extensions(validators)),
                new Basis(
                        model.name(),
                        Keys.ofTheModel(settings).respelled(dialect::spell),
                        model.release(),
                        dialect,
                        prefixes),
                settings.respelled(dialect::spell),
                new RulePolicy(
                        Set.copyOf(settings.getList(Keys.EXCLUDE_RULES)),
                        Set.copyOf(settings.getList(Keys.WARN_RULES)),
                        Set.copyOf(settings.getList(Keys.ERROR_RULES)),
                        model.release(),
                        releasesByRule(model)),
                steps(Candidate.Role.SCANNER, ApplicationScanner.class::cast),
                namesOfTheChosen(),
                factories,
                postProcessors,
                validators,
                optInFactories,
                problems.stream().distinct().toList(),
                notices,
                chosen.stream()
                        .filter(expectations::requires)
                        .map(Candidate::extension)
                        .toList(),
                missing);
    }

    /**
     * Returns, for each rule, the releases in which it would run, out of those that fit the domain. The map is empty
     * unless several releases fit.
     */
    private Map<String, Set<ReleaseDescription>> releasesByRule(ChosenModel model) {
        Map<String, Set<ReleaseDescription>> releasesByRule = new HashMap<>();
        for (Candidate candidate : model.release().isAssumed() ? chosen : List.<Candidate>of()) {
            model.release().candidates().stream()
                    .filter(release -> model.includes(candidate, release) || !model.includes(candidate))
                    .forEach(release -> releasesByRule
                            .computeIfAbsent(candidate.extension().ruleId(), id -> new HashSet<>())
                            .add(release));
        }
        return releasesByRule;
    }

    private Set<String> namesOfTheChosen() {
        Set<String> names = new HashSet<>();
        for (Candidate candidate : chosen) {
            names.add(candidate.extension().name());
            names.addAll(candidate.extension().aliases());
        }
        return names;
    }

    private <T> List<Step<T>> steps(Candidate.Role role, Function<Object, T> adapter) {
        List<Step<T>> steps = new ArrayList<>();
        for (Candidate candidate : chosen) {
            if (candidate.plays(role)) {
                job.ask(
                                candidate.extension(),
                                () -> adapter.apply(candidate.instance().get()))
                        .ifPresent(instance -> steps.add(new Step<>(
                                candidate.extension(),
                                instance,
                                candidate.service(),
                                role == Candidate.Role.VALIDATOR ? candidate.asRule() : candidate.asPostProcessor())));
            }
        }
        return steps;
    }

    private static Object requireValidator(Object instance) {
        if (instance instanceof MetaModelValidatorAbstract || instance instanceof MetaModelValidatorVisiting.Visitor) {
            return instance;
        }
        throw new IllegalArgumentException("a validator must extend MetaModelValidatorAbstract or be a Visitor");
    }

    private static List<Extension> extensions(List<? extends Step<?>> steps) {
        return steps.stream().map(Step::extension).toList();
    }
}
