package metamodel.core.assembly;

import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import metamodel.api.spec.Settings;
import metamodel.api.spi.ApplicationScanner;
import metamodel.api.spi.ConfigurationReader;
import metamodel.api.spi.Names;

/** The configuration keys that the core reads. */
public final class Keys {
    public static final String MODEL = "isis.reflector.facets";
    public static final String INCLUDE = "isis.reflector.facets.include";
    public static final String EXCLUDE = "isis.reflector.facets.exclude";
    public static final String EXCLUDE_RULES = "metamodel.rules.exclude";
    public static final String WARN_RULES = "metamodel.rules.warn";
    public static final String ERROR_RULES = "metamodel.rules.error";
    public static final String EXTERNAL_IDS = "metamodel.layout.external";
    public static final String DOMAIN = "metamodel.domain";
    public static final String CLASS_PATH = "metamodel.classpath";
    public static final String REQUIRED = "metamodel.required";
    public static final String OPTIONAL = "metamodel.optional";
    public static final String WAIVED_REFINERS = "metamodel.refiners.waived";
    public static final String TIMEOUT = "metamodel.timeout";
    public static final String GRACE = "metamodel.grace";

    private static final int DEFAULT_TIMEOUT = 30_000;
    private static final int DEFAULT_GRACE = 3_000;
    private static final List<String> ALL = List.of(
            MODEL,
            INCLUDE,
            EXCLUDE,
            EXCLUDE_RULES,
            WARN_RULES,
            ERROR_RULES,
            EXTERNAL_IDS,
            DOMAIN,
            CLASS_PATH,
            REQUIRED,
            OPTIONAL,
            TIMEOUT,
            WAIVED_REFINERS,
            ApplicationScanner.MAIN_CLASS,
            GRACE,
            ConfigurationReader.FILES,
            ConfigurationReader.OWN_FILES);

    private Keys() {}

    /** Leaves out the keys that only the runtime acts on, so that changing one of those builds nothing again. */
    static Settings ofTheModel(Settings settings) {
        Map<String, String> values = new HashMap<>(settings.asMap());
        Stream.of(EXCLUDE_RULES, WARN_RULES, ERROR_RULES, REQUIRED, OPTIONAL, WAIVED_REFINERS, TIMEOUT, GRACE)
                .forEach(key -> settings.findKey(key).ifPresent(values::remove));
        return values.size() == settings.asMap().size()
                ? settings
                : Settings.of(values).withPlaces(settings.getPlaces());
    }

    /** Returns the longest that one call to an extension may take. A bad value is left for {@link #check} to report. */
    public static Duration timeout(Settings settings) {
        return millis(settings, TIMEOUT, DEFAULT_TIMEOUT);
    }

    /** Returns the grace period: how long the framework must be quiet before the runtime stops waiting for a bundle. */
    public static Duration grace(Settings settings) {
        return millis(settings, GRACE, DEFAULT_GRACE);
    }

    /** Returns the limit of any single wait before a build: the timeout or the grace period, whichever is longer. */
    public static Duration longestWait(Settings settings) {
        return Collections.max(List.of(timeout(settings), grace(settings)));
    }

    private static Duration millis(Settings settings, String key, int otherwise) {
        return Duration.ofMillis(
                settings.get(key).filter(Keys::isTimeout).map(Integer::parseInt).orElse(otherwise));
    }

    private static boolean isTimeout(String value) {
        return value.matches("[1-9][0-9]{0,8}");
    }

    /**
     * Reports invalid time limits, rules that are listed as both warnings and errors, and keys that look like the
     * core's but are unknown.
     */
    static void check(Settings settings, List<String> problems) {
        for (String key : List.of(TIMEOUT, GRACE)) {
            settings.get(key)
                    .filter(value -> !isTimeout(value))
                    .ifPresent(
                            value -> problems.add(key + ": '" + value + "' is not a positive number of milliseconds"));
        }
        settings.getList(ERROR_RULES).stream()
                .filter(settings.getList(WARN_RULES)::contains)
                .forEach(rule -> problems.add("'" + rule + "' is in both " + WARN_RULES + " and " + ERROR_RULES));
        List<String> known =
                ALL.stream().flatMap(key -> settings.findKey(key).stream()).toList();
        for (String key : settings.asMap().keySet()) {
            if ((key.startsWith("metamodel.") || key.startsWith(MODEL.substring(0, MODEL.length() - 1)))
                    && !known.contains(key)) {
                problems.add("there is no setting '" + key + "'" + suggestion(key, ALL));
            }
        }
    }

    static String unknownName(String key, String name, Collection<String> known) {
        return key + ": nothing is named '" + name + "'" + suggestion(name, known);
    }

    private static String suggestion(String name, Collection<String> known) {
        // Many names end in "FacetFactory" or the like, so only the part before that sets how many typos are allowed.
        int distinctiveLength = Names.withoutPackage(name)
                .replaceFirst("(Annotation)?(Facet)?Factory$", "")
                .length();
        return Names.nearest(name, new TreeSet<>(known))
                .filter(nearest -> Names.isClose(name, nearest, distinctiveLength))
                .map(nearest -> "; did you mean '" + nearest + "'?")
                .orElse("");
    }
}
