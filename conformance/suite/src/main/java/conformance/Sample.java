package conformance;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import metamodel.api.PlainDomain;
import metamodel.api.Revision;
import metamodel.api.spec.Settings;
import metamodel.cli.embed.Launch;
import metamodel.export.ModelFormat;

/** A domain whose facts are recorded from a real framework. */
public record Sample(Peer peer, String name) {
    private static final Path ROOT = Path.of("conformance");

    /** Returns the security modules, the generated domains, and each folder of fixtures. */
    public static List<Sample> all() {
        List<Sample> all = new ArrayList<>();
        for (Peer peer : Peer.values()) {
            Stream<String> fixtures = Stream.of(
                            Objects.requireNonNull(fixturesOf(peer).toFile().list()))
                    .sorted();
            Stream<String> others = Stream.of("secman", "generated")
                    .filter(name ->
                            name.equals("secman") ? !peer.securityModule().isEmpty() : Peer.DEFAULTS.contains(peer));
            Stream.concat(others, fixtures).forEach(name -> all.add(new Sample(peer, name)));
        }
        return all;
    }

    /**
     * Returns the peer's folder of fixtures. The releases between Isis 2.0.0-M3 and Causeway 3.4 share one folder,
     * whose fixtures use only what all of them have.
     */
    private static Path fixturesOf(Peer peer) {
        return ROOT.resolve("fixtures").resolve(Peer.DEFAULTS.contains(peer) ? peer.id() : "between");
    }

    private Path sources() {
        return fixturesOf(peer).resolve(name);
    }

    /** Returns the domain as it is published or compiled. */
    public List<Path> inputs() {
        return switch (name) {
            case "secman" -> peer.securityModule();
            case "generated" -> List.of(new Generator(peer, 12, 5).compile());
            default -> List.of(compileFixtures());
        };
    }

    private Path compileFixtures() {
        Path copies = Io.scratch();
        List<Path> sources = Io.files(sources(), ".java").stream()
                .map(file -> Io.write(
                        copies.resolve(file.getFileName()),
                        Io.read(file).replace("org.apache.isis.", "org.apache." + peer.family() + ".")))
                .toList();
        Path classes = peer.compile(sources, Io.scratch());
        Io.files(sources(), ".xml")
                .forEach(layout -> Io.write(classes.resolve(name).resolve(layout.getFileName()), Io.bytes(layout)));
        return classes;
    }

    public List<Path> enhance(List<Path> inputs) {
        return inputs.stream()
                .map(input -> Files.isDirectory(input) ? peer.enhance(input) : input)
                .toList();
    }

    public Optional<Path> configuration() {
        return Optional.of(sources().resolve("application.properties").toAbsolutePath())
                .filter(Files::exists);
    }

    public Agreement compare(Engine engine, List<Path> inputs, List<Path> classPath) {
        Revision ours = engine.check(
                new PlainDomain(inputs, classPath, List.of()),
                Launch.settings(null, List.of(), configuration().stream().toList(), true)
                        .with(pinned(classPath)));
        if (!ours.getValidationResult().problems().isEmpty()) {
            throw new IllegalStateException(
                    this + ": " + ours.getValidationResult().problems());
        }
        return Agreement.of(Io.read(recordedFacts()), Engine.export(ours, ModelFormat.FACTS));
    }

    /**
     * Returns settings that name the release where it cannot be detected: for the shared fixtures, without a class
     * path.
     */
    private Settings pinned(List<Path> classPath) {
        return classPath.isEmpty() && !Peer.DEFAULTS.contains(peer) && !name.equals("secman")
                ? Settings.of(Map.of("isis.reflector.facets", peer.release()))
                : Settings.EMPTY;
    }

    public Path recordedFacts() {
        return ROOT.resolve("recorded").resolve(this + ".facts");
    }

    public Path listedDifferences() {
        return ROOT.resolve("differences").resolve(this + ".txt");
    }

    @Override
    public String toString() {
        return peer.id() + "-" + name;
    }

    public boolean hasLayouts() {
        return peer == Peer.CAUSEWAY && name.equals("secman");
    }

    public Path recordedLayouts() {
        return ROOT.resolve("recorded").resolve(this + ".layouts");
    }
}
