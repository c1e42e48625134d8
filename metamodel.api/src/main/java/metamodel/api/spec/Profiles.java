package metamodel.api.spec;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The Spring profiles of an application.
 *
 * @param active the active profiles
 * @param fallback the default profiles, which apply if no profile is active
 * @since 1.1
 */
public record Profiles(List<String> active, List<String> fallback) {
    /** The setting that lists the active profiles. */
    public static final String ACTIVE = "spring.profiles.active";

    /** The setting that lists the default profiles. */
    public static final String DEFAULT = "spring.profiles.default";

    private static final int MAX_TOKENS = 1000;

    /** Copies the lists. */
    public Profiles {
        active = List.copyOf(active);
        fallback = List.copyOf(fallback);
    }

    /** Reads the two settings. */
    public static Profiles of(Settings settings) {
        List<String> fallback = settings.getList(DEFAULT);
        return new Profiles(settings.getList(ACTIVE), fallback.isEmpty() ? List.of("default") : fallback);
    }

    /** Returns the profiles in effect: the active ones or, if there are none, the default ones. */
    public List<String> accepted() {
        return active.isEmpty() ? fallback : active;
    }

    /**
     * Tells whether an expression such as {@code prod & !(eu | us)} holds.
     *
     * @throws IllegalArgumentException if it is malformed
     */
    public boolean accept(String expression) {
        Deque<String> words = Stream.of(expression.split("(?=[()&|!])|(?<=[()&|!])", -1))
                .map(String::strip)
                .filter(word -> !word.isEmpty())
                .collect(Collectors.toCollection(ArrayDeque::new));
        Optional<Boolean> holds = words.size() > MAX_TOKENS ? Optional.empty() : chain(words);
        return holds.filter(any -> words.isEmpty())
                .orElseThrow(
                        () -> new IllegalArgumentException(
                                "'" + expression
                                        + "' is no profile expression; join profiles with either & or |, or group them in parentheses"));
    }

    private Optional<Boolean> chain(Deque<String> words) {
        Optional<Boolean> holds = operand(words);
        String operator = "|".equals(words.peek()) ? "|" : "&";
        while (holds.isPresent() && operator.equals(words.peek())) {
            words.pop();
            boolean left = holds.get();
            holds = operand(words).map(right -> operator.equals("&") ? left && right : left || right);
        }
        return holds;
    }

    private Optional<Boolean> operand(Deque<String> words) {
        String word = words.isEmpty() ? ")" : words.pop();
        return switch (word) {
            case "!" -> operand(words).map(holds -> !holds);
            case "(" -> chain(words).filter(holds -> ")".equals(words.poll()));
            case ")", "&", "|" -> Optional.empty();
            default -> Optional.of(accepted().contains(word));
        };
    }
}
