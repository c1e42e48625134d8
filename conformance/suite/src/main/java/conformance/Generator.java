package conformance;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SortedSet;
import java.util.TreeSet;
import metamodel.api.spi.Names;

/**
 * Writes a synthetic domain: entities with eight properties, two collections and four actions, two mixins for each, and
 * a service for every ten. One entity in a hundred has an orphaned method.
 */
public final class Generator {
    private static final List<String> NOUNS = List.of(
            "Amount Balance City Code Colour Label Note Owner Rank Region Status Street Weight Zone".split(" ", -1));
    private static final List<String> VERBS =
            List.of("approve archive assign cancel close merge publish renew review ship".split(" ", -1));

    private final Peer peer;
    private final int entities;
    private final int perPackage;
    private final Random random = new Random(1);
    private final SortedSet<String> faulty = new TreeSet<>();

    public Generator(Peer peer, int entities, int perPackage) {
        this.peer = peer;
        this.entities = entities;
        this.perPackage = perPackage;
        while (faulty.size() < Math.max(1, entities / 100)) {
            faulty.add(entityName(random.nextInt(entities)));
        }
    }

    /** Returns the classes that have a fault planted. */
    public SortedSet<String> faulty() {
        return faulty;
    }

    /** Returns a folder of classes, not yet enhanced. */
    public Path compile() {
        Path folder = Io.scratch();
        for (int i = 0; i < entities; i++) {
            write(folder, i, "Entity" + i, entity(i));
            write(folder, i, "Entity" + i + "_audit", mixin(i, "audit"));
            write(folder, i, "Entity" + i + "_export", mixin(i, "export"));
            if (i % 10 == 0) {
                write(folder, i, "Menu" + i, service(i));
            }
        }
        return peer.compile(Io.files(folder, ".java"), folder.resolve("classes"));
    }

    private void write(Path folder, int i, String name, String body) {
        String annotations = "org.apache." + peer.id() + ".applib.annotation.";
        Io.write(
                folder.resolve(name + ".java"),
                "package gen." + module(i) + ";\nimport java.util.List;\nimport " + annotations + "*;\n" + body + "\n");
    }

    private String module(int i) {
        return "m" + i / perPackage;
    }

    private String entityName(int i) {
        return "gen." + module(i) + ".Entity" + i;
    }

    private String either(String isis, String causeway) {
        return peer == Peer.ISIS ? isis : causeway;
    }

    private List<String> some(List<String> words, int count) {
        List<String> shuffled = new ArrayList<>(words);
        Collections.shuffle(shuffled, random);
        return shuffled.subList(0, count);
    }

    private String entity(int i) {
        String support = either("public ", "@MemberSupport public ");
        String type = "\"" + module(i) + ".Entity" + i + "\"";
        List<String> lines = new ArrayList<>(List.of(
                either(
                        "@javax.jdo.annotations.PersistenceCapable @DomainObject(objectType = " + type + ")",
                        "@jakarta.persistence.Entity @jakarta.inject.Named(" + type + ") @DomainObject"),
                "public class Entity" + i + " {",
                either("", "@ObjectSupport ") + "public String title() { return \"E" + i + "\"; }"));
        List<String> nouns = some(NOUNS, 8);
        for (int n = 0; n < nouns.size(); n++) {
            String noun = nouns.get(n);
            String field = Names.decapitalize(noun);
            lines.add("private String " + field + ";");
            lines.add(either(
                            "@javax.jdo.annotations.Column(allowsNull = \"false\")",
                            "@jakarta.persistence.Column(nullable = false)")
                    + " @Property(maxLength = 255, editing = Editing.ENABLED) @PropertyLayout(describedAs = \"The "
                    + field + "\")"
                    + " public String get" + noun + "() { return " + field + "; }");
            lines.add("public void set" + noun + "(String value) { " + field + " = value; }");
            lines.add(n % 2 == 1 ? support + "boolean hide" + noun + "() { return false; }" : "");
            lines.add(n % 3 == 0 ? support + "String validate" + noun + "(String value) { return null; }" : "");
        }
        for (String name : List.of("Parts", "Peers")) {
            lines.add("@Collection public List<" + entityName(random.nextInt(entities)) + "> get" + name
                    + "() { return null; }");
        }
        for (String verb : some(VERBS, 4)) {
            lines.add("@Action(semantics = SemanticsOf.IDEMPOTENT) public Entity" + i + " " + verb
                    + "(@Parameter(maxLength = 80) String reason, int priority) { return this; }");
            lines.add(support + "String disable" + Names.capitalize(verb) + "() { return null; }");
            lines.add(support + "List<String> choices0" + Names.capitalize(verb) + "() { return null; }");
        }
        lines.add(faulty.contains(entityName(i)) ? support + "boolean hideRenamedAway() { return true; }" : "");
        return String.join("\n", lines) + "\n}";
    }

    private String mixin(int i, String member) {
        String name = "Entity" + i + "_" + member;
        return either("@Mixin(method = \"act\")", "@Action") + " public class " + name + " { public " + name + "(Entity"
                + i + " target) {}\n"
                + either("@Action", "@MemberSupport") + " public void act(String comment) {}\n"
                + either("", "@MemberSupport ") + "public String default0Act() { return null; } }";
    }

    private String service(int i) {
        String type = "\"" + module(i) + ".Menu" + i + "\"";
        return either("@DomainService(objectType = " + type + ")", "@jakarta.inject.Named(" + type + ") @DomainService")
                + " public class Menu" + i + " {\n@Action(semantics = SemanticsOf.SAFE) public List<Entity" + i
                + "> find(String text) { return null; } }";
    }
}
