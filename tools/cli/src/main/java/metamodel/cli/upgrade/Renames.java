package metamodel.cli.upgrade;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import metamodel.api.spec.Release;
import metamodel.api.spi.Names;
import metamodel.cli.embed.Launch;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.Remapper;

/** The names that the classes of libraries have in the later release. The application's own stay as they are. */
final class Renames extends Remapper {
    private static final Pattern CLASS_NAME = Pattern.compile("[\\w$]++(?:\\.[\\w$]++)++");

    /** What each name begins with, and what it then begins with. */
    private final Map<String, String> prefixes = new LinkedHashMap<>();

    private final Map<String, String> moved = new HashMap<>();
    private final Classes own;
    private final Release from;
    private final Release to;

    Renames(Release from, Release to, Classes own) {
        super(Opcodes.ASM9);
        this.from = from;
        this.to = to;
        this.own = own;
        for (String word : to.getList("renamed-classes")) {
            String[] names = word.replace('.', '/').split("=", 2);
            if (names.length == 2 && !from.getList("renamed-classes").contains(word)) {
                prefixes.put(names[0], names[1]);
            }
        }
    }

    /** Returns {@code isis} or {@code causeway}. */
    static String familyOf(Release release) {
        return Names.withoutPackage(String.join("", release.getList("group")));
    }

    boolean changesFamily() {
        return !familyOf(from).equals(familyOf(to));
    }

    /** Tells whether the class, by its earlier or its later name, comes with the framework. */
    boolean isOfFramework(String name) {
        return !own.has(name)
                && Stream.of(from, to)
                        .flatMap(release -> release.getList("group").stream())
                        .anyMatch(group -> name.startsWith(group.replace('.', '/') + "/"));
    }

    /** Returns the prefix by which the class is renamed, with the one that it gets. */
    Optional<Map.Entry<String, String>> ruleFor(String name) {
        return prefixes.entrySet().stream()
                .filter(rule -> name.startsWith(rule.getKey()) && !own.has(name) && !Classes.isOfTheJdk(name))
                .findFirst();
    }

    /** Returns the name that a search and replace would give. The framework's name changes in those of its classes too. */
    String replaced(String name) {
        return ruleFor(name)
                .map(rule -> rule.getValue() + name.substring(rule.getKey().length()))
                .map(renamed -> isOfFramework(name)
                        ? renamed.replace(Names.capitalize(familyOf(from)), Names.capitalize(familyOf(to)))
                        : renamed)
                .orElse(name);
    }

    /** Notes that a class, with those nested in it, is somewhere else than a search and replace would have it. */
    void move(String name, String place) {
        moved.put(name, place);
    }

    @Override
    public String map(String name) {
        for (int end = name.length(); end > 0; end = name.lastIndexOf('$', end - 1)) {
            String place = moved.get(name.substring(0, end));
            if (place != null) {
                return place + name.substring(end);
            }
        }
        return replaced(name);
    }

    /** The path of a preset is a constant of the framework, which the compiler will put in anew. */
    @Override
    public Object mapValue(Object value) {
        return value instanceof String text && text.matches("classpath:/?org/apache/.*/presets/.*")
                ? text.replace("/" + familyOf(from) + "/", "/" + familyOf(to) + "/")
                : super.mapValue(value);
    }

    /** Renames the classes that a text names. */
    String inText(String text) {
        return CLASS_NAME
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        map(found.group().replace('.', '/')).replace('/', '.')));
    }

    /** A layout file names its namespace, and the framework's services by their object types. */
    String inLayout(String text) {
        return inText(text)
                .replace(namespaceOf(from), namespaceOf(to))
                .replace("objectType=\"" + familyOf(from) + ".", "objectType=\"" + familyOf(to) + ".");
    }

    static String namespaceOf(Release release) {
        return String.join("", release.getList("layout-namespace"));
    }

    /** The keys below {@code isis.reflector.facets} are this runtime's own in every release. */
    String ofSetting(String key) {
        return key.startsWith(familyOf(from) + ".") && !key.startsWith(Launch.MODEL)
                ? familyOf(to) + key.substring(familyOf(from).length())
                : key;
    }
}
