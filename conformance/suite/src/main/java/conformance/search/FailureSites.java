package conformance.search;

import conformance.Io;
import conformance.Peer;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.analysis.IClassCoverage;
import org.jacoco.core.analysis.IMethodCoverage;
import org.jacoco.core.tools.ExecFileLoader;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Measures with JaCoCo which of the lines where a framework refuses a domain a search reaches. These are the lines that
 * raise a validation failure, and those that make an exception in a method that a boot has run.
 */
final class FailureSites {
    private static final Pattern JARS = Pattern.compile("(isis|causeway)-(core|persistence)-.*\\.jar");
    private static final Pattern PACKAGES = Pattern.compile(".*/(metamodel|config)/.*\\.class");
    private static final Pattern RAISES =
            Pattern.compile(".*(ValidationFailure(Utils)?\\.raise\\w*|\\.addValidationFailure|\\.onFailure)");

    /** Lombok makes a {@code NullPointerException} for each parameter that may not be null, which no domain causes. */
    private static final Pattern THROWS = Pattern.compile(".*(?<!NullPointer)Exception\\.<init>|.*/_Exceptions\\.\\w+");

    private final Path measured = Io.scratch().resolve("jacoco.exec");
    private final Peer peer;
    private final SortedMap<String, Boolean> raising = new TreeMap<>();
    private final SortedMap<String, Boolean> throwing = new TreeMap<>();

    FailureSites(Peer peer) {
        this.peer = peer;
    }

    /** Returns the option that makes the framework's process measure itself. */
    String agent() {
        String jar = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(each -> each.contains("org.jacoco.agent"))
                .findFirst()
                .orElseThrow();
        return "-javaagent:" + jar + "=destfile=" + measured + ",includes=org.apache." + peer.family() + ".*";
    }

    /** Prints the totals and the lines that were not reached. The framework's process must have ended. */
    void print() {
        try {
            ExecFileLoader runs = new ExecFileLoader();
            runs.load(measured.toFile());
            for (Path jar : peer.classPath()) {
                if (JARS.matcher(jar.toFile().getName()).matches()) {
                    read(jar, runs);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        print("validation failures", raising);
        print("exceptions", throwing);
    }

    private void read(Path jar, ExecFileLoader runs) throws IOException {
        try (JarFile file = new JarFile(jar.toFile())) {
            for (JarEntry entry : Collections.list(file.entries())) {
                if (PACKAGES.matcher(entry.getName()).matches()) {
                    byte[] bytes = file.getInputStream(entry).readAllBytes();
                    ClassNode type = new ClassNode();
                    new ClassReader(bytes).accept(type, 0);
                    new Analyzer(runs.getExecutionDataStore(), coverage -> add(type, coverage))
                            .analyzeClass(bytes, entry.getName());
                }
            }
        }
    }

    private void add(ClassNode type, IClassCoverage coverage) {
        for (IMethodCoverage covered : coverage.getMethods()) {
            type.methods.stream()
                    .filter(method -> method.name.equals(covered.getName()) && method.desc.equals(covered.getDesc()))
                    .forEach(method -> add(type.sourceFile, method, covered, hasRun(method, coverage)));
        }
    }

    private void add(String file, MethodNode method, IMethodCoverage coverage, boolean hasRun) {
        int line = 0;
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof LineNumberNode number) {
                line = number.line;
            } else if (instruction instanceof MethodInsnNode call) {
                String called = call.owner + "." + call.name;
                boolean reached = coverage.getLine(line).getInstructionCounter().getCoveredCount() > 0;
                if (RAISES.matcher(called).matches()) {
                    raising.merge(file + ":" + line, reached, Boolean::logicalOr);
                } else if (hasRun && THROWS.matcher(called).matches()) {
                    throwing.merge(file + ":" + line, reached, Boolean::logicalOr);
                }
            }
        }
    }

    /** A lambda counts with the method that it is written in, as in {@code orElseThrow(() -> ...)}. */
    private static boolean hasRun(MethodNode method, IClassCoverage coverage) {
        List<String> names = List.of(method.name, method.name.replaceFirst("lambda\\$(.+)\\$\\d+", "$1"));
        return coverage.getMethods().stream()
                .anyMatch(each -> names.contains(each.getName())
                        && each.getMethodCounter().getCoveredCount() > 0);
    }

    private static void print(String kind, SortedMap<String, Boolean> sites) {
        System.out.println(
                kind + ": " + Collections.frequency(sites.values(), true) + " of " + sites.size() + " lines reached");
        sites.keySet().stream()
                .filter(site -> !sites.getOrDefault(site, false))
                .forEach(site -> System.out.println("  not " + site));
    }
}
