package conformance;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Compares our facts with those recorded from a real framework. A fact that only the framework has is listed as
 * {@code missing}, and one that only we have as {@code extra}.
 */
public record Agreement(int shared, List<String> differences) {
    public static Agreement of(String recorded, String ours) {
        Set<String> expected = recorded.lines().collect(Collectors.toSet());
        // The recorded facts have no warnings, and ours do not change a verdict, so they are not compared.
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
