package conformance.search;

import conformance.Engine;
import conformance.Io;
import conformance.Peer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Compares our verdicts with a real framework's on generated domains. The arguments are a peer, a seed, a number of
 * domains, and optionally {@code --quick}, which skips shrinking the disagreements, or {@code --sites}, which also
 * measures the {@link FailureSites}. With {@code --record}, and optionally some peers, it records the verdicts that the tests compare with.
 */
public final class Search {
    static final long RECORDED_SEED = 1;
    private static final int REPEATS = 3;
    private static final int LONGEST_REASON = 700;

    private Search() {}

    public static void main(String[] arguments) {
        List<String> given = List.of(arguments);
        Optional<Peer> peer = Stream.of(Peer.values())
                .filter(each -> given.indexOf(each.id()) == 0)
                .findFirst();
        if (given.indexOf("--record") == 0) {
            Stream.of(Peer.values())
                    .filter(each -> given.size() == 1 || given.contains(each.id()))
                    .forEach(Search::record);
        } else if (peer.isPresent()
                && String.join(" ", given).matches("\\S+ \\d{1,9} [1-9]\\d{0,6}( --quick| --sites)?")) {
            long seed = Long.parseLong(arguments[1]);
            int count = Integer.parseInt(arguments[2]);
            if (given.contains("--sites")) {
                measure(peer.get(), seed, count);
            } else {
                search(peer.get(), seed, count, given.contains("--quick"));
            }
        } else {
            System.err.println("usage: search PEER SEED COUNT [--quick | --sites] | search --record [PEER...]\npeers: "
                    + Stream.of(Peer.values()).map(Peer::id).toList());
            System.exit(2);
        }
    }

    private static void search(Peer peer, long seed, int count, boolean quick) {
        try (Engine engine = new Engine();
                Trial trial =
                        new Trial(peer, engine, Path.of("conformance/suite/target/verdicts", peer.id() + ".txt"))) {
            List<Trial.Result> results = run(trial, seed, count);
            trial.save(LONGEST_REASON);
            report(trial, results, quick);
        }
    }

    /** Uses no cached verdicts, since only a boot reaches anything. */
    private static void measure(Peer peer, long seed, int count) {
        FailureSites sites = new FailureSites(peer);
        try (Engine engine = new Engine();
                Trial trial = new Trial(peer, engine, Io.scratch().resolve("verdicts"), sites.agent())) {
            report(trial, run(trial, seed, count), true);
        }
        sites.print();
    }

    private static void record(Peer peer) {
        Compiled.delete(recorded(peer));
        try (Engine engine = new Engine();
                Trial trial = new Trial(peer, engine, recorded(peer))) {
            // If the framework's verdict on a domain varies between boots, record the one that agrees with ours.
            runRecorded(trial).stream()
                    .filter(result -> !result.agrees() && varies(trial, result))
                    .forEach(result ->
                            System.out.println("varying: " + result.domain().packageName()));
            report(trial, runRecorded(trial), true);
            trial.save(0);
        }
    }

    private static boolean varies(Trial trial, Trial.Result disagreement) {
        return IntStream.range(0, REPEATS)
                .anyMatch(repeat -> trial.runAlone(disagreement.domain()).agrees());
    }

    static Path recorded(Peer peer) {
        return Path.of("conformance/recorded", peer.id() + ".verdicts");
    }

    static List<Trial.Result> runRecorded(Trial trial) {
        return Stream.concat(
                        Corpus.run(trial).stream(),
                        run(trial, RECORDED_SEED, Peer.DEFAULTS.contains(trial.words.peer) ? 300 : 60).stream())
                .toList();
    }
    /** Runs the first {@code count} domains of the seed that can be built. */
    static List<Trial.Result> run(Trial trial, long seed, int count) {
        List<Trial.Result> results = new ArrayList<>();
        for (int first = 0; results.size() < count; first += Grammar.RUN) {
            results.addAll(trial.run(IntStream.range(first, first + Grammar.RUN)
                    .mapToObj(number -> Grammar.generate(trial.words, seed, number))
                    .toList()));
        }
        return results.subList(0, count);
    }

    /**
     * Prints the disagreements and totals. Unless {@code quick} is set, it first boots each disagreeing domain alone
     * several times, to see whether the verdict varies, and shrinks it if not.
     */
    private static void report(Trial trial, List<Trial.Result> results, boolean quick) {
        Map<String, List<String>> names = new TreeMap<>(Map.of(
                "false passes", new ArrayList<>(), "false alarms", new ArrayList<>(), "varying", new ArrayList<>()));
        Shrinker shrinker = new Shrinker(trial);
        for (Trial.Result result :
                results.stream().filter(each -> !each.agrees()).toList()) {
            boolean varies = !quick && varies(trial, result);
            String kind = varies ? "varying" : result.ours().isEmpty() ? "false passes" : "false alarms";
            Objects.requireNonNull(names.get(kind)).add(result.domain().packageName());
            System.out.println("// " + kind + ": " + result.domain().packageName() + "\n"
                    + (quick || varies ? result : shrinker.shrink(result)));
        }
        int stable = results.size() - names.getOrDefault("varying", List.of()).size();
        System.out.printf(
                Locale.ROOT,
                "%s: %d domains, %d refused, %.2f%% agree, %d boots%n",
                trial.words.peer.id(),
                results.size(),
                results.stream().filter(each -> !each.theirs().isEmpty()).count(),
                100.0 * results.stream().filter(Trial.Result::agrees).count() / stable,
                trial.judge.boots());
        names.forEach((kind, cases) -> System.out.println(kind + ": " + cases.size() + " " + cases));
    }
}
