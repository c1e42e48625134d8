package conformance.search;

import conformance.Peer;
import java.util.ArrayList;
import java.util.List;

/** Generates the annotations that say what a class is, such as an entity or a service. */
final class Declarations {
    static final String VERSION = "@Version(strategy = VersionStrategy.VERSION_NUMBER)";

    private final Vocabulary words;
    private final Dice dice;
    private final int slips;

    Declarations(Vocabulary words, Dice dice, int slips) {
        this.words = words;
        this.dice = dice;
        this.slips = slips;
    }

    List<String> of(String name, String sort) {
        String logical = '"' + (dice.percent(slips) ? dice.pick(name + "|d#.A#|d#.") : "d#." + name) + '"';
        String attribute = namingAttribute();
        boolean named = dice.percent(sort.matches("service|bean") ? 97 : 85);
        List<String> attributes =
                new ArrayList<>(named && !attribute.isEmpty() ? List.of(attribute + " = " + logical) : List.of());
        String naming = named && attribute.isEmpty() ? "@Named(" + logical + ")" : "";
        if (sort.equals("service")) {
            if (words.has("ViewModel") && dice.percent(slips)) {
                attributes.add("nature = NatureOfService." + dice.pick("VIEW_CONTRIBUTIONS_ONLY|DOMAIN"));
            }
            return List.of(
                    "@DomainService(" + String.join(", ", attributes) + ")",
                    dice.percent(8) ? naming.replace("@Named", "@org.springframework.stereotype.Service") : naming,
                    dice.pick(
                            "60:|@Scope(\"prototype\")|@Scope(\"request\")|@org.springframework.scheduling.annotation.Async"));
        }
        return ofObject(sort, attributes, naming);
    }

    private List<String> ofObject(String sort, List<String> attributes, String naming) {
        if (!sort.equals("entity") && (words.peer == Peer.ISIS || sort.equals("bean") || dice.percent(60))) {
            boolean bean = sort.equals("bean") || (sort.equals("memento") && dice.percent(slips));
            attributes.add("nature = Nature." + (bean ? "BEAN" : "VIEW_MODEL"));
        }
        attributes.add(furtherAttribute());
        attributes.removeIf(String::isEmpty);
        boolean namedOnly = sort.equals("entity") && !naming.isEmpty() && dice.percent(4);
        return List.of(
                namedOnly ? "" : "@DomainObject(" + String.join(", ", attributes) + ")",
                naming,
                rivalNature(sort),
                sort.equals("entity") ? mapping() : "",
                sort.equals("bean") && dice.percent(90) ? "@Scope(\"prototype\")" : "");
    }

    private String rivalNature(String sort) {
        return sort.matches("memento|recreatable") && words.has("ViewModel")
                ? dice.pick("2:|@ViewModel|@ViewModelLayout|@DomainObjectLayout")
                : "";
    }

    /**
     * Returns the attribute that sets the logical type name; empty for the later releases, which use {@code @Named}.
     */
    private String namingAttribute() {
        return words.has("DomainObject.aliased")
                ? ""
                : words.has("DomainObject.logicalTypeName") ? "logicalTypeName" : "objectType";
    }

    private String furtherAttribute() {
        if (words.has("DomainObject.introspection") && dice.percent(20)) {
            return "introspection = Introspection."
                    + dice.pick("ANNOTATION_OPTIONAL|ANNOTATION_REQUIRED|2:ENCAPSULATION_ENABLED");
        }
        return dice.pick(
                "25:|3:bounding = Bounding.BOUNDED|2:editing = Editing.ENABLED|autoCompleteRepository = Svc#.class"
                        + (words.has("DomainObject.aliased") ? "|aliased = \"d#." + dice.pick("Old|B#") + "\"" : ""));
    }

    private String mapping() {
        if (words.peer == Peer.ISIS) {
            return "@PersistenceCapable" + dice.pick("6:|(schema = \"shop#\")")
                    + dice.pick("12:| " + VERSION + "| @Query(name = \"q\", value = \"SELECT FROM d#."
                            + dice.pick("3:A#|B#|Face#|Base#|None")
                            + dice.pick("3:| VARIABLES d#.B# b| VARIABLES d#.Plain# p") + "\")");
        }
        return "@Entity" + dice.pick("8:| @Table(name = \"t\")| @Table(schema = \"shop#\")");
    }
}
