package metamodel.facets.defaults.grid;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import metamodel.api.classfile.SourceLocation;
import metamodel.api.spec.Release;
import org.jspecify.annotations.Nullable;

/**
 * A parsed {@code layout.xml} or {@code menubars.layout.xml}.
 *
 * @param root the root element; null if the framework cannot use the file
 * @param problem why the framework cannot use the file; empty if it can
 * @param line the line of that problem
 */
record LayoutFile(String path, int checksum, @Nullable Xml root, String objection, int line) {
    static LayoutFile ofGrid(String path, String text, Release release) {
        return read(path, text, () -> checkGrid(Xml.parse(text, "grid", familyOf(release), "/grid/bootstrap3")));
    }

    static LayoutFile ofMenus(String path, String text, Release release) {
        return read(
                path, text, () -> checkMenus(Xml.parse(text, "menuBars", familyOf(release), "/menubars/bootstrap3")));
    }

    private interface Parser {
        Xml parse() throws SetAside;
    }

    private static LayoutFile read(String path, String text, Parser parser) {
        try {
            return new LayoutFile(path, text.hashCode(), parser.parse(), "", 0);
        } catch (SetAside e) {
            return new LayoutFile(path, text.hashCode(), null, String.valueOf(e.getMessage()), e.line());
        }
    }

    private static String familyOf(Release release) {
        return String.join("", release.getList("layout-namespace"));
    }

    private static Xml checkGrid(Xml grid) throws SetAside {
        Set<String> ids = new HashSet<>();
        for (Xml part : grid.all()
                .filter(each -> List.of("row", "col", "fieldSet").contains(each.name()))
                .toList()) {
            String id = part.name().equals("fieldSet") ? fieldSetIdOf(part) : part.get("id");
            if (id.isEmpty() && part.name().equals("fieldSet")) {
                throw new SetAside(part.line(), "a field set has neither an id nor a name\ngive it one");
            }
            if (!id.isEmpty() && !ids.add(id)) {
                throw new SetAside(
                        part.line(), "two of its parts have the id '" + id + "'\ngive each an id of its own");
            }
        }
        requirePlace(grid, "unreferencedActions", "col", "fieldSet");
        requirePlace(grid, "unreferencedProperties", "fieldSet");
        requirePlace(grid, "unreferencedCollections", "col", "tabGroup");
        return grid;
    }

    private static void requirePlace(Xml grid, String flag, String... parts) throws SetAside {
        if (grid.all().noneMatch(each -> each.is(flag) && List.of(parts).contains(each.name()))) {
            throw new SetAside(
                    grid.line(),
                    "it has no place for the members that it does not name\nadd " + flag + "=\"true\" to a "
                            + String.join(" or ", parts));
        }
    }

    private static Xml checkMenus(Xml bars) throws SetAside {
        long places =
                bars.all("menu").filter(menu -> menu.is("unreferencedActions")).count();
        if (places != 1) {
            throw new SetAside(
                    bars.line(),
                    places
                            + " of its menus take the actions that it does not name\nput unreferencedActions=\"true\" on exactly one");
        }
        return bars;
    }

    static String fieldSetIdOf(Xml fieldSet) {
        return fieldSet.find("id").orElseGet(() -> idFor(fieldSet.get("name")));
    }

    /** Returns {@code contactDetails} for {@code Contact Details}. */
    static String idFor(String name) {
        return name.isEmpty()
                ? name
                : Character.toLowerCase(name.charAt(0)) + name.substring(1).replaceAll("\\s", "");
    }

    Optional<Xml> content() {
        return Optional.ofNullable(root);
    }

    SourceLocation placeOf(Xml element) {
        return new SourceLocation(path, element.line());
    }

    String name() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** The checksum lets a diff of two revisions show that the file has changed. */
    @Override
    public String toString() {
        return name() + (root == null ? " (set aside)" : " #" + Integer.toHexString(checksum));
    }
}
