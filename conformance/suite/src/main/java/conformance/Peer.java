package conformance;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A real framework, with its own class path, that runs in a process of its own. */
public enum Peer {
    ISIS("isis"),
    ISIS_M6("isis-2.0.0-M6"),
    ISIS_M7("isis-2.0.0-M7"),
    ISIS_M9("isis-2.0.0-M9"),
    CAUSEWAY_2("causeway-2.0.0"),
    CAUSEWAY("causeway");

    /** Isis 2.0.0-M3 and Causeway 3.4.0: the releases that are assumed when nothing in a domain points to another. */
    public static final List<Peer> DEFAULTS = List.of(ISIS, CAUSEWAY);

    private final String id;

    Peer(String id) {
        this.id = id;
    }

    /** Returns the name of its folder. */
    public String id() {
        return id;
    }

    public String family() {
        return id.split("-", -1)[0];
    }

    /** Returns the name that selects its release in the settings. */
    public String release() {
        return this == ISIS ? "isis-2.0.0-M3" : this == CAUSEWAY ? "causeway-3.4" : id;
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

    /**
     * Compiles against the framework. For the older releases it targets Java 11, since their JDO enhancer and Spring
     * cannot read later class files.
     */
    public Path compile(List<Path> sources, Path classes) {
        return Javac.compile(sources, classes, classPath(), "--release", javaRelease(), "-parameters");
    }

    public String javaRelease() {
        return this == CAUSEWAY ? "17" : "11";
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

    /**
     * Returns the command that boots the framework. The options set the system properties that
     * {@code conformance.peer.Main} and {@code Run} read.
     */
    public List<String> boot(List<Path> inputs, String... options) {
        List<String> arguments = new ArrayList<>(List.of(options));
        arguments.addAll(List.of("--add-opens", "java.base/java.lang=ALL-UNNAMED", "conformance.peer.Main"));
        inputs.forEach(input -> arguments.add(input.toString()));
        return java(inputs, arguments.toArray(String[]::new));
    }

    /** Returns the command that has the framework's Spring Boot read each folder of configuration files. */
    public List<String> configure(List<String> keys, List<Path> folders) {
        return java(
                List.of(),
                Stream.concat(
                                Stream.of(
                                        "-XX:TieredStopAtLevel=1",
                                        "conformance.peer.Configured",
                                        String.join(",", keys)),
                                folders.stream().map(Path::toString))
                        .toArray(String[]::new));
    }

    /** Returns the command of a process that boots the framework on request, with further options for Java. */
    public List<String> boots(String... options) {
        List<String> arguments = new ArrayList<>(List.of(options));
        arguments.addAll(List.of(
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Xmx1500m",
                "--add-opens",
                "java.base/java.lang=ALL-UNNAMED",
                "conformance.peer.Boots"));
        return java(List.of(), arguments.toArray(String[]::new));
    }

    private List<String> java(List<Path> inputs, String... arguments) {
        List<Path> all = new ArrayList<>(
                List.of(Path.of("conformance/boot/target/classes").toAbsolutePath()));
        all.addAll(inputs);
        all.addAll(classPath());
        return Stream.concat(Stream.of(Processes.java(), "-cp", Io.join(all)), Stream.of(arguments))
                .toList();
    }
}
