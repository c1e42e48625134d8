package conformance.benchmark;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Collects pairs of measurements, and prints the median of each side with their ratio, as a Markdown table. */
final class Table {
    private final List<String> headings;
    private final Map<String, Row> rows = new LinkedHashMap<>();

    private record Row(String unit, List<Double> first, List<Double> second) {}

    Table(String firstSide, String secondSide) {
        headings = List.of("Work", firstSide, secondSide, "Ratio", "Lowest and highest ratio");
    }

    void add(String work, String unit, double first, double second) {
        Row row = rows.computeIfAbsent(work, absent -> new Row(unit, new ArrayList<>(), new ArrayList<>()));
        row.first.add(first);
        row.second.add(second);
        System.err.println(work + ": " + amount(first, unit) + ", " + amount(second, unit));
    }

    /** The ratio is that of the second side to the first. */
    void print() {
        System.out.println("\n| " + String.join(" | ", headings) + " |\n" + "|---".repeat(headings.size()) + "|");
        rows.forEach((work, row) -> System.out.println("| "
                + String.join(
                        " | ",
                        work,
                        amount(median(row.first), row.unit),
                        amount(median(row.second), row.unit),
                        amount(median(row.second) / median(row.first), "x"),
                        spread(row))
                + " |"));
    }

    private static String spread(Row row) {
        List<Double> ratios = new ArrayList<>();
        for (int i = 0; i < row.first.size(); i++) {
            ratios.add(row.second.get(i) / row.first.get(i));
        }
        ratios.sort(null);
        return ratios.size() == 1
                ? "one run"
                : amount(ratios.get(0), "x") + ", " + amount(ratios.get(ratios.size() - 1), "x");
    }

    static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }

    static String amount(double value, String unit) {
        return String.format(Locale.ROOT, value >= 100 ? "%.0f %s" : value >= 10 ? "%.1f %s" : "%.2f %s", value, unit);
    }
}
