package conformance.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes random choices that a seed can reproduce. */
final class Dice {
    private static final Pattern WEIGHTED = Pattern.compile("(?s)(\\d+):(.*)");

    private final Random random;

    Dice(long seed, int number) {
        random = new Random(new Random(seed * 1_000_003 + number).nextLong());
    }

    boolean percent(int chance) {
        return random.nextInt(100) < chance;
    }

    int below(int limit) {
        return random.nextInt(limit);
    }

    <T> T of(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    /** Picks one of the choices that {@code |} separates. One that begins with {@code 5:} is five times as likely. */
    String pick(String choices) {
        List<String> all = new ArrayList<>();
        for (String choice : choices.split("\\|", -1)) {
            Matcher weighted = WEIGHTED.matcher(choice);
            all.addAll(
                    weighted.matches()
                            ? Collections.nCopies(Integer.parseInt(weighted.group(1)), weighted.group(2))
                            : List.of(choice));
        }
        return of(all);
    }
}
