package conformance.benchmark;

import conformance.Bundles;
import conformance.Generator;
import conformance.Io;
import conformance.Peer;
import conformance.Processes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import metamodel.api.spi.Names;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Measures each target beside both frameworks, checks that all find the planted faults, and prints a table. */
public final class Benchmark {
    private static final int OUR_RUNS = 5;
    private static final int ENTITIES = 1000;
    private static final int PER_PACKAGE = 50;

    /** A generated domain, as classes and as a jar. */
    private record Domain(Path classes, Path jar, Set<String> faulty) {
        static Domain of(Peer peer, int entities, boolean enhanced) {
            Generator generator = new Generator(peer, entities, PER_PACKAGE);
            Path classes = enhanced ? peer.enhance(generator.compile()) : generator.compile();
            return new Domain(
                    classes,
                    Io.write(Io.scratch().resolve("domain.jar"), Io.jar(Io.entries(classes, ""))),
                    generator.faulty());
        }

        Cold found(Cold run) {
            Set<String> reported = new TreeSet<>();
            Pattern.compile("(gen\\.m\\d+\\.Entity\\d+)(#hideRenamedAway|\tdeficiency)")
                    .matcher(run.out())
                    .results()
                    .forEach(found -> reported.add(found.group(1)));
            if (!reported.equals(faulty)) {
                throw new IllegalStateException("planted " + faulty + ", found " + reported);
            }
            return run;
        }
    }

    /** What one framework, and this runtime, made of the same inputs. */
    private record Figures(
            Domain domain, Cold theirs, Cold ours, Cold theirModule, Cold ourModule, Cold theirRebuilds) {}

    private Benchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException, RunnerException {
        Figures isis = measure(Peer.ISIS);
        Figures causeway = measure(Peer.CAUSEWAY);
        System.out.println(
                "| Work | Ours | Isis | Causeway | Ratio to Isis | Ratio to Causeway | Target |\n|---|---|---|---|---|---|---|");
        cold(
                "Cold `validate`, 1,000 entities",
                "s",
                isis,
                causeway,
                each -> each.ours.seconds(),
                each -> each.theirs.seconds(),
                12);
        cold(
                "Cold `validate`, security module",
                "s",
                isis,
                causeway,
                each -> each.ourModule.seconds(),
                each -> each.theirModule.seconds(),
                4);
        cold(
                "Peak memory, 1,000 entities",
                "MB",
                isis,
                causeway,
                each -> each.ours.peakMegabytes(),
                each -> each.theirs.peakMegabytes(),
                5);
        Cold swaps = Cold.median(
                1,
                List.of(
                        Processes.java(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Swaps.class.getName(),
                        isis.domain.classes.toString(),
                        Io.write(Io.scratch().resolve("facets.jar"), Bundles.facets('c'))
                                .toString(),
                        Io.write(Io.scratch().resolve("rule.jar"), Bundles.rule("777"))
                                .toString()));
        if (swaps.figure("deficiencies") != isis.domain.faulty.size()) {
            throw new IllegalStateException("the bundles do not show the planted faults");
        }
        warm("Retained heap", "MB", swaps.figure("heap_mb"), isis, causeway, "heap_mb", 5);
        warm("Facet bundle started or stopped", "ms", swaps.figure("facets_ms"), isis, causeway, "rebuild_ms", 20);
        warm("Validator bundle started or stopped", "ms", swaps.figure("rule_ms"), isis, causeway, "rebuild_ms", 100);
        warm("One of 20 domain bundles updated", "ms", swaps.figure("domain_ms"), isis, causeway, "rebuild_ms", 40);
        System.out.println("\n| Work | Ours | Against | Ratio | Target |\n|---|---|---|---|---|");
        scaling();
        access();
    }

    private static Figures measure(Peer peer) throws IOException, InterruptedException {
        System.err.println("measuring " + peer.id());
        Domain domain = Domain.of(peer, ENTITIES, true);
        List<Path> jar = List.of(domain.jar);
        return new Figures(
                domain,
                domain.found(Cold.median(1, peer.boot(jar, "-DverdictOnly=true"))),
                domain.found(validate(jar, OUR_RUNS)),
                Cold.median(3, peer.boot(peer.securityModule(), "-DverdictOnly=true")),
                validate(peer.securityModule(), OUR_RUNS),
                Cold.median(1, peer.boot(jar, "-DverdictOnly=true", "-Drebuilds=4")));
    }

    private static Cold validate(List<Path> inputs, int runs) throws IOException, InterruptedException {
        Cold run = Cold.median(
                runs,
                Stream.concat(
                                Stream.of("bin/metamodel", "validate"),
                                inputs.stream().map(Path::toString))
                        .toList());
        if (!run.out().contains("valid: ")) {
            throw new IllegalStateException("no verdict on " + inputs);
        }
        return run;
    }

    private static void cold(
            String work,
            String unit,
            Figures isis,
            Figures causeway,
            ToDoubleFunction<Figures> ours,
            ToDoubleFunction<Figures> theirs,
            int target) {
        double onIsis = ours.applyAsDouble(isis);
        double onCauseway = ours.applyAsDouble(causeway);
        row(
                work,
                amount(onIsis, unit) + " and " + amount(onCauseway, unit),
                amount(theirs.applyAsDouble(isis), unit),
                amount(theirs.applyAsDouble(causeway), unit),
                amount(theirs.applyAsDouble(isis) / onIsis, "x"),
                amount(theirs.applyAsDouble(causeway) / onCauseway, "x"),
                target + " x");
    }

    private static void warm(
            String work, String unit, double ours, Figures isis, Figures causeway, String key, int target) {
        double ofIsis = isis.theirRebuilds.figure(key);
        double ofCauseway = causeway.theirRebuilds.figure(key);
        row(
                work,
                amount(ours, unit),
                amount(ofIsis, unit),
                amount(ofCauseway, unit),
                amount(ofIsis / ours, "x"),
                amount(ofCauseway / ours, "x"),
                target + " x");
    }

    private static void scaling() throws IOException, InterruptedException {
        Domain small = Domain.of(Peer.ISIS, ENTITIES, false);
        Domain large = Domain.of(Peer.ISIS, 10 * ENTITIES, false);
        Cold few = small.found(validate(List.of(small.jar), 3));
        Cold many = large.found(validate(List.of(large.jar), 3));
        against("10,000 entities against 1,000: time", many.seconds(), few.seconds(), "s", "at most 12 x");
        against(
                "10,000 entities against 1,000: peak memory",
                many.peakMegabytes(),
                few.peakMegabytes(),
                "MB",
                "at most 12 x");
    }

    private static void access() throws RunnerException {
        Map<String, RunResult> quiet = jmh("", false);
        RunResult lookUp = Objects.requireNonNull(quiet.get("lookUp"));
        against(
                "Look-up during swaps against at rest",
                score(jmh("lookUp", true), "lookUp"),
                score(quiet, "lookUp"),
                "ns",
                "no slower, beyond sharing the cores");
        row(
                "Allocation for each look-up",
                amount(
                        Objects.requireNonNull(lookUp.getSecondaryResults().get("gc.alloc.rate.norm"))
                                .getScore(),
                        "B"),
                "",
                "",
                "none");
        against(
                "Property read against `Method.invoke`",
                score(quiet, "read"),
                score(quiet, "readByReflection"),
                "ns",
                "at most 2 x");
        against(
                "Action invoked against `Method.invoke`",
                score(quiet, "invoke"),
                score(quiet, "invokeByReflection"),
                "ns",
                "at most 2 x");
    }

    private static Map<String, RunResult> jmh(String method, boolean swapping) throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include(Access.class.getName() + "." + method)
                        .param("swapping", String.valueOf(swapping))
                        .addProfiler(GCProfiler.class)
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .run().stream()
                        .collect(Collectors.toMap(
                                result ->
                                        Names.withoutPackage(result.getParams().getBenchmark()),
                                result -> result));
    }

    private static double score(Map<String, RunResult> results, String name) {
        return Objects.requireNonNull(results.get(name)).getPrimaryResult().getScore();
    }

    private static void against(String work, double ours, double other, String unit, String target) {
        row(work, amount(ours, unit), amount(other, unit), amount(ours / other, "x"), target);
    }

    private static String amount(double value, String unit) {
        return String.format(Locale.ROOT, value >= 100 ? "%.0f %s" : value >= 10 ? "%.1f %s" : "%.2f %s", value, unit);
    }

    private static void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }
}
