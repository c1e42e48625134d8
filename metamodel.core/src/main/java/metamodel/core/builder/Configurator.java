package metamodel.core.builder;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.spec.Extension;
import metamodel.api.spec.Release;
import metamodel.api.spec.Settings;
import metamodel.api.spi.ApplicationFiles;
import metamodel.api.spi.ConfigurationReader;
import metamodel.core.assembly.Candidate;
import metamodel.core.link.ClassSpace;
import metamodel.core.link.Dialect;
import metamodel.core.source.Domain;
import metamodel.core.source.DomainPart;
import metamodel.core.source.DomainReader;
import metamodel.core.work.Job;
import metamodel.core.work.Result;
import metamodel.core.work.Value;
import org.jspecify.annotations.Nullable;

/** Runs the configuration readers, which add an application's own configuration files to the given settings. */
final class Configurator {
    private static final Dialect AS_WRITTEN = new Dialect(Map.of(), false, Set.of(), List.of(), Set.of(), Map.of());

    private final DomainReader domains;
    private final Value<List<Object>> inputs = new Value<>();
    private final Value<Optional<Release>> release = new Value<>();
    private final Result<Configuration> beforeTheRelease = new Result<>();
    private final Result<Configuration> forTheRelease = new Result<>();

    /**
     * What the readers made of the files, and what they asked for on the way.
     *
     * @param classes the names of the domain's classes that they were shown
     * @param paths the files outside the domain that they read or looked for
     */
    record Configuration(
            ConfigurationReader.Result result, boolean askedForRelease, Set<String> classes, List<Path> paths) {}

    Configurator(DomainReader domains) {
        this.domains = domains;
    }

    /**
     * @param hidden the names of the classes that the readers are not shown
     * @param releaseOf detects the domain's release under some settings
     */
    Configuration configure(
            Request request,
            List<DomainPart> all,
            Set<String> hidden,
            Map<Extension, String> hung,
            Job job,
            Function<Settings, Optional<Release>> releaseOf) {
        List<DomainPart> parts =
                all.stream().filter(part -> part.bundleName().isEmpty()).toList();
        List<Candidate> readers = request.candidates().stream()
                .filter(candidate -> candidate.plays(Candidate.Role.READER))
                .sorted(Candidate.RUNNING_ORDER)
                .toList();
        Set<String> shown = Stream.of(beforeTheRelease.find(), forTheRelease.find())
                .filter(Objects::nonNull)
                .flatMap(earlier -> earlier.classes.stream())
                .collect(Collectors.toSet());
        inputs.set(List.of(
                readers,
                parts.stream()
                        .map(part -> List.of(part.reading(), part.editsOf(shown)))
                        .toList(),
                request.settings().asMap(),
                hidden));
        Function<Optional<Release>, Configuration> reading = known -> {
            inputs.read();
            Application application = new Application(parts, hidden, known.orElse(null));
            ConfigurationReader.Result result = read(readers, request.settings(), application, hung, job);
            return new Configuration(result, application.askedForRelease, application.shown, application.paths);
        };
        Configuration first = unlessRefused(beforeTheRelease, () -> reading.apply(Optional.empty()));
        if (!first.askedForRelease) {
            return first;
        }
        release.set(releaseOf.apply(first.result.settings()));
        return unlessRefused(forTheRelease, () -> reading.apply(release.get()));
    }

    /** A reading with a problem is tried again by the next build. */
    private static Configuration unlessRefused(Result<Configuration> result, Supplier<Configuration> reading) {
        Configuration configuration = result.get(reading);
        if (!configuration.result.problems().isEmpty()) {
            result.outdate();
        }
        return configuration;
    }

    private ConfigurationReader.Result read(
            List<Candidate> readers, Settings given, Application application, Map<Extension, String> hung, Job job) {
        ConfigurationReader.Result result = new ConfigurationReader.Result(given, List.of(), List.of(), List.of());
        if (given.get(ConfigurationReader.FILES).isPresent() && readers.isEmpty()) {
            result = refuse(result, ConfigurationReader.FILES + " names files, and no active bundle reads them");
        }
        for (Candidate reader : application.parts.isEmpty()
                        && given.get(ConfigurationReader.FILES).isEmpty()
                ? List.<Candidate>of()
                : readers) {
            result = hung.containsKey(reader.extension())
                    ? refuse(result, hung.getOrDefault(reader.extension(), ""))
                    : ask(reader, result, application, job);
        }
        return result;
    }

    private ConfigurationReader.Result ask(
            Candidate reader, ConfigurationReader.Result before, Application application, Job job) {
        return job.ask(
                        reader.extension(),
                        () -> ((ConfigurationReader) reader.instance().get()).read(before.settings(), application))
                .map(found -> new ConfigurationReader.Result(
                        found.settings(),
                        join(before.files(), found.files()),
                        join(before.problems(), found.problems()),
                        join(before.notices(), found.notices())))
                .orElseGet(() -> refuse(before, "the configuration was not read"));
    }

    private static ConfigurationReader.Result refuse(ConfigurationReader.Result result, String problem) {
        return new ConfigurationReader.Result(
                result.settings(), result.files(), join(result.problems(), List.of(problem)), result.notices());
    }

    private static List<String> join(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private final class Application implements ApplicationFiles {
        private final List<DomainPart> parts;

        private final @Nullable Release release;
        private final Set<String> hidden;
        private final Set<String> shown = new HashSet<>();
        private final List<Path> paths = new ArrayList<>();
        private boolean askedForRelease;

        Application(List<DomainPart> parts, Set<String> hidden, @Nullable Release release) {
            this.hidden = hidden;
            this.parts = parts;
            this.release = release;
        }

        @Override
        public Optional<Release> findRelease() {
            askedForRelease = true;
            return Optional.ofNullable(release);
        }

        @Override
        public void dependOn(Path file) {
            paths.add(file);
        }

        @Override
        public Optional<ApplicationFiles.TextFile> find(String path) {
            return parts.stream()
                    .flatMap(part -> part.findOwn(path).stream())
                    .findFirst()
                    .or(() -> parts.stream()
                            .flatMap(part -> part.findInLibraries(path).stream())
                            .findFirst());
        }

        @Override
        public List<ClassInfo> getClassesWith(Set<String> annotationTypes) {
            if (parts.stream().allMatch(part -> Collections.disjoint(part.annotationTypes(), annotationTypes))) {
                return List.of();
            }
            Domain domain = domains.preview(parts);
            ClassSpace space = new ClassSpace(domain.finder(), AS_WRITTEN);
            List<ClassInfo> found = domain.classes().stream()
                    .filter(entry -> !hidden.contains(entry.file().name()))
                    .filter(entry ->
                            entry.file().annotations().stream().anyMatch(each -> annotationTypes.contains(each.type())))
                    .<ClassInfo>map(entry -> space.keyOf(entry).peek())
                    .toList();
            found.forEach(type -> shown.add(type.getName()));
            return found;
        }
    }
}
