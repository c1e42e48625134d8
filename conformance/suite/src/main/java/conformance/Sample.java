package conformance;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import metamodel.api.PlainDomain;
import metamodel.api.Revision;
import metamodel.api.spec.Settings;
import metamodel.cli.embed.ConfigFile;
import metamodel.export.ModelFormat;

/** A domain whose facts are recorded from a real framework. */
public record Sample(Peer peer, String name) {
    private static final Path ROOT = Path.of("conformance");

    /** Returns the security modules, the generated domains, and each folder of fixtures. */
    public static List<Sample> all() {
        List<Sample> all = new ArrayList<>();
        for (Peer peer : Peer.values()) {
            Stream<String> fixtures = Stream.of(Objects.requireNonNull(
                            ROOT.resolve("fixtures").resolve(peer.id()).toFile().list()))
                    .sorted();
            Stream.concat(Stream.of("secman", "generated"), fixtures).forEach(name -> all.add(new Sample(peer, name)));
        }
        return all;
    }

    private Path sources() {
        return ROOT.resolve("fixtures").resolve(peer.id()).resolve(name);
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
        Path classes = peer.compile(Io.files(sources(), ".java"), Io.scratch());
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
                configuration().map(ConfigFile::read).orElse(Settings.EMPTY));
        if (!ours.getValidationResult().problems().isEmpty()) {
            throw new IllegalStateException(
                    this + ": " + ours.getValidationResult().problems());
        }
        return Agreement.of(Io.read(recordedFacts()), Engine.export(ours, ModelFormat.FACTS));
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
}
