package metamodel.core.assembly;

import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.stream.Collectors;
import metamodel.api.spi.ModelDefinition;
import metamodel.core.work.Job;

/** Picks the programming model: the one that is configured, or the one that the domain's annotations point to. */
final class ModelChooser {
    private final Job job;
    private final SortedSet<String> annotationTypes;
    private final Host host;
    private final List<String> problems;

    private record Candidate(Offer offer, ModelDefinition definition, Choice choice, List<String> recognized) {
        List<String> names() {
            List<String> names = offer.names();
            names.addAll(List.of(choice.name(), definition.getClass().getName()));
            return names;
        }
    }

    ModelChooser(Job job, SortedSet<String> annotationTypes, Host host, List<String> problems) {
        this.host = host;
        this.job = job;
        this.annotationTypes = annotationTypes;
        this.problems = problems;
    }

    /** Takes the definitions in running order. Returns nothing if there are several or none that fit. */
    Optional<Choice> choose(List<Offer> definitions, Optional<String> configured) {
        List<Candidate> candidates = definitions.stream()
                .flatMap(offer -> job
                        .ask(offer.extension(), () -> {
                            ModelDefinition definition =
                                    (ModelDefinition) offer.instance().get();
                            return new Candidate(
                                    offer,
                                    definition,
                                    Choice.of(definition),
                                    annotationTypes.stream()
                                            .filter(definition::recognizes)
                                            .toList());
                        })
                        .stream())
                .toList();
        if (candidates.isEmpty() && configured.isEmpty()) {
            return Optional.of(Choice.NONE);
        }
        return (configured.isPresent() ? named(configured.get(), candidates) : detected(candidates))
                .filter(candidate -> accepts(candidate, configured.isPresent()))
                .map(Candidate::choice);
    }

    private Optional<Candidate> named(String name, List<Candidate> candidates) {
        Optional<Candidate> found =
                candidates.stream().filter(each -> each.names().contains(name)).reduce((lower, higher) -> higher);
        if (found.isEmpty()) {
            problems.add(Keys.unknownName(
                    Keys.MODEL,
                    name,
                    candidates.stream().flatMap(each -> each.names().stream()).toList()));
        }
        return found;
    }

    private Optional<Candidate> detected(List<Candidate> candidates) {
        List<Candidate> fitting =
                candidates.stream().filter(each -> !each.recognized.isEmpty()).toList();
        if (fitting.stream().map(each -> each.choice.name()).distinct().count() > 1) {
            problems.add("the domain mixes the annotations of several programming models: "
                    + fitting.stream()
                            .map(each -> each.choice.name() + " (@" + each.recognized.get(0) + ")")
                            .sorted()
                            .collect(Collectors.joining(" and "))
                    + "; keep them apart or, to choose one, " + host.howToChooseAModel());
            return Optional.empty();
        }
        return (fitting.isEmpty() ? candidates : fitting).stream().reduce((lower, higher) -> higher);
    }

    private boolean accepts(Candidate candidate, boolean selected) {
        List<String> objections = job.ask(
                        candidate.offer.extension(),
                        () -> annotationTypes.stream()
                                .flatMap(type -> candidate.definition.objectTo(type, selected).stream())
                                .limit(1)
                                .toList())
                .orElse(List.of());
        problems.addAll(objections);
        return objections.isEmpty();
    }
}
