package metamodel.spring.beans;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import metamodel.api.spec.Release;
import metamodel.api.spi.Names;
import org.jspecify.annotations.Nullable;

/**
 * Finds the settings that the framework ignores. Its configuration class decides, since the metadata that is generated from
 * that class lacks some keys, and is missing from Isis 2.0.0-M9. Without that class, only the release's own list does.
 */
final class DeadSettings {
    private static final List<String> FAMILIES = List.of("isis", "causeway");

    /** This runtime reads these keys in every release. */
    private static final String OWN_KEYS = "isis.reflector.facets";

    /** The name of a key or group in the metadata, and whether it holds further keys. Parsing all of that JSON would slow each check. */
    private static final Pattern DECLARED = Pattern.compile(
            "\"name\"\\s*:\\s*\"((?:isis|causeway)\\.[^\"]+)\"(\\s*,\\s*\"type\"\\s*:\\s*\"java\\.util\\.(?:Map|List|Set))?");

    private final Sources sources;
    private final List<PropertiesClass> bound;
    private final String family;
    private final Optional<PropertiesClass> ofFramework;

    /** The keys that the release has dropped, relaxed, each with its successor or an empty text. */
    private final Map<String, String> gone = new HashMap<>();

    private @Nullable List<MatchResult> declared;

    private DeadSettings(List<PropertiesClass> bound, Sources sources) {
        this.sources = sources;
        this.bound = bound;
        Release release = sources.context.getRelease();
        family = Names.withoutPackage(String.join("", release.getList("group")));
        ofFramework = bound.stream()
                .filter(each -> each.prefix().equals(family)
                        && Applib.isOfFramework(each.type().getName()))
                .findFirst();
        for (String word : release.getCertainList("gone-settings")) {
            String[] keys = word.replaceAll("(^|=)\\.", "$1" + family + ".").split("=", 2);
            gone.put(PropertiesClass.relax(keys[0]), keys.length > 1 ? keys[1] : "");
        }
    }

    /** Returns what to do about each dead key. */
    static Map<String, String> find(List<PropertiesClass> bound, Sources sources) {
        Map<String, String> advice = new TreeMap<>();
        if (!sources.context.getSettings().asMap().isEmpty()) {
            DeadSettings dead = new DeadSettings(bound, sources);
            sources.context.getSettings().asMap().forEach((key, value) -> {
                if (!value.isEmpty() && !PropertiesClass.relax(key).startsWith(OWN_KEYS)) {
                    dead.adviceOn(key).ifPresent(text -> advice.put(key, text));
                }
            });
        }
        return advice;
    }

    private Optional<String> adviceOn(String key) {
        String first = key.substring(0, Math.max(0, key.indexOf('.')));
        if (FAMILIES.contains(first) && FAMILIES.contains(family) && !first.equals(family)) {
            String renamed = family + key.substring(first.length());
            return isTheApplications(key)
                    ? Optional.empty()
                    : adviceOn(renamed).or(() -> Optional.of("write " + renamed));
        }
        return isTheApplications(key)
                ? Optional.empty()
                : successorOf(key)
                        .or(() -> ofFramework
                                .filter(framework -> first.equals(family) && !framework.binds(key) && !isDeclared(key))
                                .map(framework -> guess(key, framework.keys())));
    }

    private boolean isTheApplications(String key) {
        return bound.stream().anyMatch(each -> !ofFramework.equals(Optional.of(each)) && each.binds(key));
    }

    /** A listed key stands for those below it too, and the longest one counts. */
    private Optional<String> successorOf(String key) {
        for (int end = key.length();
                end > 0;
                end = Math.max(key.lastIndexOf('.', end - 1), key.lastIndexOf('[', end - 1))) {
            String successor = gone.get(PropertiesClass.relax(key.substring(0, end)));
            if (successor != null) {
                return Optional.of(
                        successor.isEmpty()
                                ? "it has no successor, so remove it"
                                : "its successor is " + successor + key.substring(end));
            }
        }
        return Optional.empty();
    }

    /** Another module may bind keys under the framework's prefix. */
    private boolean isDeclared(String key) {
        String relaxed = PropertiesClass.relax(key).replace('[', '.');
        if (declared == null) {
            declared = sources.context.readAll("META-INF/spring-configuration-metadata.json").stream()
                    .flatMap(text -> DECLARED.matcher(text).results())
                    .toList();
        }
        return declared.stream()
                .anyMatch(found -> relaxed.equals(PropertiesClass.relax(found.group(1)))
                        || (found.group(2) != null && relaxed.startsWith(PropertiesClass.relax(found.group(1)) + ".")));
    }

    /** A key is either misspelled, or in the wrong group. */
    private static String guess(String key, List<String> known) {
        String last = Names.withoutPackage(key);
        List<String> namesakes = known.stream()
                .filter(each -> PropertiesClass.relax(each).endsWith("." + PropertiesClass.relax(last)))
                .toList();
        return Names.nearest(key, known)
                .filter(nearest ->
                        Names.isClose(PropertiesClass.relax(key), PropertiesClass.relax(nearest), last.length()))
                .or(() ->
                        Optional.of(namesakes).filter(some -> some.size() == 1).map(some -> some.get(0)))
                .map(nearest -> "did you mean " + nearest + "?")
                .orElse("correct or remove it");
    }
}
