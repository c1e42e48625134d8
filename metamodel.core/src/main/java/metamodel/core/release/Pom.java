package metamodel.core.release;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds a framework's version in the text of a POM and its parents. It uses regular expressions, because loading an XML
 * parser would slow startup.
 */
final class Pom {
    private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?-->|<exclusions>.*?</exclusions>");
    private static final Pattern REFERENCE = Pattern.compile("(?s)<(parent|dependency)>(.*?)</\\1>");

    private Pom() {}

    /**
     * Returns the version of the first parent or dependency whose group id is the given one or begins with it and a
     * dot. Failing that, it returns the value of the property.
     */
    static Optional<String> versionOf(String pom, String group, String property) {
        String text = COMMENT.matcher(pom).replaceAll("");
        return Stream.concat(
                        REFERENCE
                                .matcher(text)
                                .results()
                                .map(reference -> reference.group(2))
                                .filter(reference -> valueOf("groupId", reference)
                                        .filter(id -> (id + ".").startsWith(group + "."))
                                        .isPresent())
                                .flatMap(reference -> valueOf("version", reference).stream()),
                        valueOf(property, text).stream())
                .flatMap(version -> version.matches("\\$\\{.+}")
                        ? valueOf(version.substring(2, version.length() - 1), text).stream()
                        : Stream.of(version))
                .filter(Versions::isVersion)
                .findFirst();
    }

    private static Optional<String> valueOf(String element, String text) {
        int start = text.indexOf("<" + element + ">");
        int end = start < 0 ? -1 : text.indexOf("</" + element + ">", start);
        return end < 0
                ? Optional.empty()
                : Optional.of(text.substring(start + element.length() + 2, end).strip());
    }
}
