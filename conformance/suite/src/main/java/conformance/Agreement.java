package conformance;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How two sets of facts compare: each fact of one side alone, as {@code missing} from ours or {@code extra} in it. */
public record Agreement(int shared, List<String> differences) {
    public static Agreement of(String recorded, String ours) {
        Set<String> expected = recorded.lines().collect(Collectors.toSet());
        // Warnings are ours alone, and leave a verdict as it is.
        Set<String> actual =
                ours.lines().filter(line -> !line.contains("\twarning\t")).collect(Collectors.toSet());
        List<String> differences = Stream.concat(expected.stream(), actual.stream())
                .filter(fact -> expected.contains(fact) != actual.contains(fact))
                .sorted()
                .map(fact -> (expected.contains(fact) ? "missing\t" : "extra\t") + fact)
                .toList();
        return new Agreement((int) expected.stream().filter(actual::contains).count(), differences);
    }

    public double percent() {
        return 100.0 * shared / (shared + differences.size());
    }
}
