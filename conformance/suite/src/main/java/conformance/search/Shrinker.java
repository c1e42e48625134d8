package conformance.search;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Shrinks a domain on which we disagree with the framework, by removing parts for as long as both verdicts stay the
 * same.
 */
final class Shrinker {
    private final Trial trial;

    /** The next package number for a shrunk domain. It starts above the numbers of all generated domains. */
    private int number = 100_000_000;

    Shrinker(Trial trial) {
        this.trial = trial;
    }

    Trial.Result shrink(Trial.Result start) {
        Trial.Result smallest = start;
        while (true) {
            List<Node> parts = smallest.domain().classes().parts();
            List<List<Node>> needless = holding(
                            smallest, parts.stream().map(List::of).toList())
                    .keySet()
                    .stream()
                    .map(parts::get)
                    .map(List::of)
                    .toList();
            if (needless.isEmpty()) {
                return smallest;
            }
            // Each of these parts can be removed alone. Remove the longest prefix of the list that can be removed
            // together.
            List<List<Node>> runs = IntStream.rangeClosed(1, needless.size())
                    .mapToObj(count -> needless.subList(0, count).stream()
                            .flatMap(List::stream)
                            .toList())
                    .toList();
            NavigableMap<Integer, Trial.Result> held = holding(smallest, runs);
            if (held.isEmpty()) {
                return smallest;
            }
            smallest = held.lastEntry().getValue();
        }
    }

    /** Returns, by their indexes, the removals after which both verdicts are the same as before. */
    private NavigableMap<Integer, Trial.Result> holding(Trial.Result before, List<List<Node>> removals) {
        int first = number;
        List<Case> candidates = new ArrayList<>();
        for (List<Node> removal : removals) {
            candidates.add(new Case(
                    number,
                    before.domain().classes().without(removal),
                    before.domain().settings()));
            number++;
        }
        NavigableMap<Integer, Trial.Result> held = new TreeMap<>();
        trial.run(candidates.stream().filter(each -> !each.source().isEmpty()).toList()).stream()
                .filter(result -> !result.agrees()
                        && result.ours().isEmpty() == before.ours().isEmpty())
                .forEach(result -> held.put(result.domain().number() - first, result));
        return held;
    }
}
