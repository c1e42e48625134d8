package conformance.benchmark;

import conformance.Bundles;
import conformance.Io;
import conformance.Peer;
import conformance.Processes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

/**
 * Measures this runtime beside both frameworks, checks that all find the planted faults, and prints the tables of
 * {@code docs/performance.md}. The two sides take turns, so that a slow spell of the machine hits both.
 */
public final class Benchmark {
    private static final int ROUNDS = 3;
    private static final int ENTITIES = 1000;
    private static final int TIMED_EDITS = 21;
    private static final String VERDICT_ONLY = "-DverdictOnly=true";

    private static final Pattern VERDICT = Pattern.compile("\"verdict\" : \"(in)?valid\"");

    private Benchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException, RunnerException {
        GeneratedDomain isis = GeneratedDomain.of(Peer.ISIS, ENTITIES, true);
        Processes.run(List.of("bin/metamodel", "--archive-classes")).requireSuccess();
        Table againstIsis = new Table("metamodel", "Isis 2.0.0-M3");
        for (int round = 0; round < ROUNDS; round++) {
            compareVerdicts(Peer.ISIS, isis, againstIsis);
            compareSwaps(isis, againstIsis);
        }
        againstIsis.print();

        GeneratedDomain causeway = GeneratedDomain.of(Peer.CAUSEWAY, ENTITIES, true);
        Table againstCauseway = new Table("metamodel", "Causeway 3.4.0");
        for (int round = 0; round < ROUNDS; round++) {
            compareVerdicts(Peer.CAUSEWAY, causeway, againstCauseway);
        }
        againstCauseway.print();

        Table againstItself = new Table("First", "Second");
        double idle = compareSizes(againstItself);
        compareHeapOfAWatch(isis, againstItself);
        double allocated = compareAccess(againstItself);
        againstItself.print();
        System.out.println("\nA look-up allocates " + Table.amount(allocated, "B") + ".");
        System.out.println("\nAn idle watch of 10,000 entities takes " + Table.amount(idle, "%") + " of a core.");
        System.out.println("\n" + Page.time(isis));
    }

    private static void compareVerdicts(Peer peer, GeneratedDomain domain, Table table)
            throws IOException, InterruptedException {
        List<Path> jar = List.of(domain.jar());
        ProcessRun theirs = domain.requireFaultsIn(ProcessRun.of(peer.boot(jar, VERDICT_ONLY)));
        ProcessRun ours = domain.requireFaultsIn(validate(peer, jar));
        table.add("Cold `validate`, 1,000 entities", "s", ours.seconds(), theirs.seconds());
        table.add(
                "Cold `validate`, the security module",
                "s",
                validate(peer, peer.securityModule()).seconds(),
                ProcessRun.of(peer.boot(peer.securityModule(), VERDICT_ONLY)).seconds());
        try (WatchedFolder watch = new WatchedFolder(domain)) {
            watch.awaitVerdict();
            table.add(
                    "`--watch`: one class changes, against a cold verdict",
                    "ms",
                    1000 * watch.timeEdits(TIMED_EDITS),
                    1000 * theirs.seconds());
        }
        table.add("Peak memory of a cold verdict", "MB", ours.peakMegabytes(), theirs.peakMegabytes());
    }

    private static void compareSwaps(GeneratedDomain domain, Table table) throws IOException, InterruptedException {
        ProcessRun theirs = ProcessRun.of(Peer.ISIS.boot(List.of(domain.jar()), VERDICT_ONLY, "-Drebuilds=4"));
        ProcessRun ours = ProcessRun.of(List.of(
                Processes.java(),
                "-cp",
                System.getProperty("java.class.path"),
                Swaps.class.getName(),
                domain.classes().toString(),
                Io.write(Io.scratch().resolve("facets.jar"), Bundles.facets('c'))
                        .toString(),
                Io.write(Io.scratch().resolve("rule.jar"), Bundles.rule("777")).toString()));
        if (ours.figure("deficiencies") != domain.faulty().size()) {
            throw new IllegalStateException("the bundles do not show the planted faults");
        }
        double rebuild = theirs.figure("rebuild_ms");
        table.add("Facet bundle swapped, against a warm rebuild", "ms", ours.figure("facets_ms"), rebuild);
        table.add("Rule bundle swapped, against the same", "ms", ours.figure("rule_ms"), rebuild);
        table.add("One of 20 domain bundles updated, against the same", "ms", ours.figure("domain_ms"), rebuild);
        table.add("Retained heap", "MB", ours.figure("heap_mb"), theirs.figure("heap_mb"));
    }

    /** Returns how much of a core an idle watch of the larger domain takes, in percent. */
    private static double compareSizes(Table table) throws IOException, InterruptedException {
        double idle = 0;
        GeneratedDomain small = GeneratedDomain.of(Peer.ISIS, ENTITIES, false);
        GeneratedDomain large = GeneratedDomain.of(Peer.ISIS, 10 * ENTITIES, false);
        for (int round = 0; round < ROUNDS; round++) {
            ProcessRun few = small.requireFaultsIn(validate(Peer.ISIS, List.of(small.jar())));
            ProcessRun many = large.requireFaultsIn(validate(Peer.ISIS, List.of(large.jar())));
            table.add("Time for 1,000 entities, and for 10,000", "s", few.seconds(), many.seconds());
            table.add(
                    "Peak memory for 1,000 entities, and for 10,000", "MB", few.peakMegabytes(), many.peakMegabytes());
            try (WatchedFolder first = new WatchedFolder(small)) {
                first.awaitVerdict();
                double amongFew = first.timeEdits(TIMED_EDITS);
                try (WatchedFolder second = new WatchedFolder(large)) {
                    second.awaitVerdict();
                    table.add(
                            "A save among 1,000 entities, and among 10,000",
                            "ms",
                            1000 * amongFew,
                            1000 * second.timeEdits(TIMED_EDITS));
                    idle = round == 0 ? second.percentOfACoreWhenIdle() : idle;
                }
            }
        }
        return idle;
    }

    private static void compareHeapOfAWatch(GeneratedDomain domain, Table table) throws IOException {
        try (WatchedFolder watch = new WatchedFolder(domain)) {
            watch.awaitVerdict();
            watch.timeEdits(10);
            double early = watch.retainedMegabytes();
            watch.timeEdits(990);
            table.add("Heap of a watch after 10 edits, and after 1,000", "MB", early, watch.retainedMegabytes());
        }
    }

    /** Gives the options that a build gives. The class path leaves out the domain, if that is a part of the framework. */
    private static ProcessRun validate(Peer peer, List<Path> inputs) throws IOException, InterruptedException {
        String classPath = Io.join(
                peer.classPath().stream().filter(jar -> !inputs.contains(jar)).toList());
        ProcessRun run = ProcessRun.of(Stream.concat(
                        Stream.of("bin/metamodel", "validate", "--format", "json", "--classpath", classPath),
                        inputs.stream().map(Path::toString))
                .toList());
        if (!VERDICT.matcher(run.out()).find()) {
            throw new IllegalStateException("no verdict on " + inputs);
        }
        return run;
    }

    /** Returns the bytes that one look-up allocates. */
    private static double compareAccess(Table table) throws RunnerException {
        Map<String, RunResult> quiet = jmh("", false);
        table.add(
                "A look-up at rest, and during swaps",
                "ns",
                score(quiet, "lookUp"),
                score(jmh("lookUp", true), "lookUp"));
        table.add(
                "`Method.invoke`, and reading a property",
                "ns",
                score(quiet, "readByReflection"),
                score(quiet, "read"));
        table.add(
                "`Method.invoke`, and invoking an action",
                "ns",
                score(quiet, "invokeByReflection"),
                score(quiet, "invoke"));
        table.add(
                "`Method.invoke`, and an action with one link",
                "ns",
                score(quiet, "invokeByReflection"),
                score(quiet, "invokeWithOneLink"));
        table.add(
                "`Method.invoke`, and an action with three links",
                "ns",
                score(quiet, "invokeByReflection"),
                score(quiet, "invokeWithThreeLinks"));
        RunResult lookUp = Objects.requireNonNull(quiet.get("lookUp"));
        return Objects.requireNonNull(lookUp.getSecondaryResults().get("gc.alloc.rate.norm"))
                .getScore();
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
}
