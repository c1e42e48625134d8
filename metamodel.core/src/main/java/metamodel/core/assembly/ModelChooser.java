package metamodel.core.assembly;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import metamodel.api.spi.ModelDefinition;
import metamodel.core.release.AppliedRelease;
import metamodel.core.release.Detector;
import metamodel.core.release.ReleaseDescription;
import metamodel.core.release.Releases;
import metamodel.core.source.DomainPart;
import metamodel.core.work.Job;

/** Picks the programming model and its release: those that are configured, or those that the domain points to. */
final class ModelChooser {
    private final Job job;
    private final Releases releases;
    private final List<DomainPart> parts;
    private final SortedSet<String> annotationTypes = new TreeSet<>();
    private final Host host;
    private final List<String> problems = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();

    private record Candidate(Offer offer, ModelDefinition definition, Choice choice, List<String> recognized) {
        List<String> names() {
            List<String> names = offer.names();
            names.addAll(List.of(choice.name(), definition.getClass().getName()));
            return names;
        }
    }

    ModelChooser(Job job, Releases releases, List<DomainPart> parts, Host host) {
        this.job = job;
        this.releases = releases;
        this.parts = parts;
        this.host = host;
        parts.forEach(part -> annotationTypes.addAll(part.annotationTypes()));
    }

    /** Returns why nothing could be chosen. */
    List<String> problems() {
        return problems;
    }

    List<String> notices() {
        return notices;
    }

    /** Takes the definitions in running order. Returns nothing if there are several or none that fit. */
    Optional<Choice> choose(List<Offer> definitions, Optional<String> configured) {
        List<Candidate> candidates = definitions.stream()
                .flatMap(offer -> job.ask(offer.extension(), () -> describe(offer)).stream())
                .toList();
        if (candidates.isEmpty() && configured.isEmpty()) {
            return Optional.of(Choice.NONE);
        }
        Optional<ReleaseDescription> pinned = configured
                .filter(name ->
                        candidates.stream().noneMatch(each -> each.names().contains(name)))
                .flatMap(releases::named);
        Optional<Candidate> chosen = configured.isPresent()
                ? named(pinned.map(ReleaseDescription::family).orElse(configured.get()), candidates)
                : detected(candidates);
        chosen.ifPresent(candidate -> noteWhatItIgnores(candidate, candidates));
        return chosen.filter(candidate -> accepts(candidate, configured.isPresent()))
                .flatMap(candidate -> releaseFor(candidate.choice, pinned).map(candidate.choice::in));
    }

    private Candidate describe(Offer offer) {
        ModelDefinition definition = (ModelDefinition) offer.instance().get();
        return new Candidate(
                offer,
                definition,
                Choice.of(definition),
                annotationTypes.stream().filter(definition::recognizes).toList());
    }

    private Optional<Candidate> named(String name, List<Candidate> candidates) {
        Optional<Candidate> found =
                candidates.stream().filter(each -> each.names().contains(name)).reduce((lower, higher) -> higher);
        if (found.isEmpty()) {
            problems.add(Keys.unknownName(
                    Keys.MODEL,
                    name,
                    Stream.concat(candidates.stream().flatMap(each -> each.names().stream()), releases.names().stream())
                            .toList()));
        }
        return found;
    }

    private Optional<Candidate> detected(List<Candidate> candidates) {
        Set<String> recognized = new HashSet<>();
        candidates.forEach(each -> recognized.addAll(each.recognized));
        Optional<Candidate> found = candidates.stream()
                .filter(each -> each.recognized.size() == recognized.size())
                .reduce((lower, higher) -> higher);
        if (found.isEmpty()) {
            problems.add("the domain mixes the annotations of several programming models: "
                    + candidates.stream()
                            .filter(each -> !each.recognized.isEmpty())
                            .map(each -> each.choice.name() + " (@" + each.recognized.get(0) + ")")
                            .sorted()
                            .collect(Collectors.joining(" and "))
                    + "; keep them apart or, to choose one, " + host.howToChooseAModel());
        }
        return found;
    }

    /** A model that has no annotations of its own may be meant for any domain. */
    private void noteWhatItIgnores(Candidate chosen, List<Candidate> candidates) {
        if (!releases.of(chosen.choice.name()).isEmpty()) {
            for (DomainPart part : parts) {
                candidates.stream()
                        .flatMap(other -> other.recognized.stream())
                        .filter(type -> part.annotationTypes().contains(type) && !chosen.recognized.contains(type))
                        .findFirst()
                        .ifPresent(type -> notices.add(part + " uses @" + type + ", which the programming model '"
                                + chosen.choice.name() + "' does not read"));
            }
        }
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

    private Optional<AppliedRelease> releaseFor(Choice model, Optional<ReleaseDescription> pinned) {
        List<ReleaseDescription> family = releases.of(model.name());
        if (family.isEmpty()) {
            // A model of one's own that is built on a family takes the conventions of its default release.
            return Optional.of(model.bases().stream()
                    .sorted()
                    .flatMap(base -> releases.defaultOf(base).stream())
                    .findFirst()
                    .map(AppliedRelease::of)
                    .orElse(model.release()));
        }
        Detector detector = new Detector(family, parts, host.howToChooseAModel(), problems);
        Optional<AppliedRelease> release = pinned.isPresent() ? detector.pin(pinned.get()) : detector.detect();
        release.ifPresent(applied -> notices.addAll(applied.notices()));
        return release;
    }
}
