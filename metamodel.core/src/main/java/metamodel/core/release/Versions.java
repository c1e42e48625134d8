package metamodel.core.release;

import java.util.Arrays;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Compares Maven versions such as {@code 3.4.0} and {@code 2.0.0-M6}. A milestone comes before its release. */
final class Versions {
    private static final Pattern VERSION =
            Pattern.compile("(?i)(\\d{1,6})(?:\\.(\\d{1,6}))?(?:\\.(\\d{1,6}))?(?:[-.](M|RC)(\\d{1,6}))?.*");

    static final Comparator<String> ORDER = (one, other) -> Arrays.compare(partsOf(one), partsOf(other));

    private Versions() {}

    static boolean isVersion(String text) {
        return VERSION.matcher(text).matches();
    }

    /** Tells whether the version belongs to the line, as {@code 3.4.1} does to {@code 3.4}. */
    static boolean belongsTo(String version, String line) {
        int[] stated = partsOf(line);
        int significant = line.contains("-") ? stated.length : line.split("\\.", -1).length;
        return isVersion(version) && Arrays.equals(partsOf(version), 0, significant, stated, 0, significant);
    }

    private static int[] partsOf(String version) {
        Matcher parts = VERSION.matcher(version);
        if (!parts.matches()) {
            return new int[5];
        }
        int stage = parts.group(4) == null ? 2 : parts.group(4).equalsIgnoreCase("M") ? 0 : 1;
        return new int[] {
            number(parts.group(1)), number(parts.group(2)), number(parts.group(3)), stage, number(parts.group(5))
        };
    }

    private static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
