package conformance;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A real framework, with its own class path, that runs in a process of its own. */
public enum Peer {
    ISIS,
    CAUSEWAY;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    private Path target() {
        return Path.of("conformance", id(), "target").toAbsolutePath();
    }

    public List<Path> classPath() {
        return Stream.of(Io.read(target().resolve("classpath")).strip().split(File.pathSeparator, -1))
                .map(Path::of)
                .toList();
    }

    /** Returns the jars of the framework's published security module. */
    public List<Path> securityModule() {
        return classPath().stream()
                .filter(jar -> jar.getFileName().toString().contains("secman"))
                .toList();
    }

    /** Compiles against the framework. Isis's enhancer reads no class file newer than that of Java 11. */
    public Path compile(List<Path> sources, Path classes) {
        return Javac.compile(sources, classes, classPath(), "--release", this == ISIS ? "11" : "17", "-parameters");
    }

    /** Runs the JDO enhancer, without which Isis sees no entity. */
    public Path enhance(Path classes) {
        if (this == ISIS) {
            Processes.run(java(
                            List.of(classes),
                            "org.datanucleus.enhancer.DataNucleusEnhancer",
                            "-q",
                            "-api",
                            "JDO",
                            "-dir",
                            classes.toString()))
                    .requireSuccess();
        }
        return classes;
    }

    /** Returns the command that boots the framework. The options are system properties of {@code conformance.peer.Run}. */
    public List<String> boot(List<Path> inputs, String... options) {
        List<String> arguments = new ArrayList<>(List.of(options));
        arguments.addAll(List.of("--add-opens", "java.base/java.lang=ALL-UNNAMED", "conformance.peer.Main"));
        inputs.forEach(input -> arguments.add(input.toString()));
        return java(inputs, arguments.toArray(String[]::new));
    }

    private List<String> java(List<Path> inputs, String... arguments) {
        List<Path> all = new ArrayList<>(List.of(target().resolve("classes")));
        all.addAll(inputs);
        all.addAll(classPath());
        return Stream.concat(Stream.of(Processes.java(), "-cp", Io.join(all)), Stream.of(arguments))
                .toList();
    }
}
