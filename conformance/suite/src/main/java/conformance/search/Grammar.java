package conformance.search;

import conformance.Peer;
import java.lang.annotation.ElementType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Generates a random domain. It begins with the class {@code A}, and adds each other class that the source mentions.
 */
final class Grammar {
    /** This many consecutive domains have the same settings, so that they can be booted together. */
    static final int RUN = 100;

    private static final Pattern MENTION = Pattern.compile(
            "\\b(B|Svc|Base|Face|Kind|Val|Plain|Emb|Rec|Left|Own|Link|Tuple|Money|Spec|Events|Order)#(?!_)");
    private static final String OF_OBJECTS = "4:property|2:collection|4:action|2:object";

    private final Vocabulary words;
    private final Dice dice;
    private final boolean strict;
    private final int slips;
    private final Declarations declarations;
    private final StockClasses stock;

    private Grammar(Vocabulary words, Dice dice, List<String> settings) {
        this.words = words;
        this.dice = dice;
        this.strict = settings.stream()
                .anyMatch(setting -> setting.contains("policy") || setting.contains("action.explicit"));
        this.slips = Integer.parseInt(dice.pick(words.has("DomainObject.aliased") ? "2:0|2:5|12" : "0|15|4:32"));
        this.declarations = new Declarations(words, dice, slips);
        this.stock = new StockClasses(words, dice, slips);
    }

    static Case generate(Vocabulary words, long seed, int number) {
        List<String> settings = settings(words, new Dice(~seed, number / RUN));
        return new Case(number, new Grammar(words, new Dice(seed, number), settings).domain(), settings);
    }

    private static List<String> settings(Vocabulary words, Dice dice) {
        String core = words.peer.family() + ".core.meta-model.";
        String annotation = words.peer.family() + ".applib.annotation.";
        String policy = words.has("DomainObject.introspection")
                ? core + "introspector.policy=" + dice.pick("annotation_required|encapsulation_enabled")
                : annotation + "action.explicit=true";
        String check = dice.pick(
                "2:" + (words.peer == Peer.ISIS ? "explicit-object-type" : "explicit-logical-type-names")
                        + "=true|jaxb-view-model.no-arg-constructor=true|jaxb-view-model.date-time-type-adapter=false|no-params-only=true");
        return Stream.concat(
                        Stream.of(
                                dice.percent(35) ? policy : "",
                                dice.percent(35) ? core + "validator." + check : "",
                                dice.percent(15)
                                        ? annotation + "view-model.validation.semantic-checking.enable=true"
                                        : ""),
                        Modules.settings(dice).stream())
                .filter(setting -> !setting.isEmpty())
                .toList();
    }

    private Node domain() {
        List<Node> classes = new ArrayList<>(List.of(object(
                "A#",
                dice.pick("9:entity|4:view|2:jaxb|memento|3:service|bean|"
                        + (words.has("ViewModel") ? "recreatable" : "record")),
                1 + dice.below(3))));
        while (dice.percent(30)) {
            classes.add(mixin(dice.pick("12:A#|B#|Face#|Base#|Plain#|Svc#|Kind#") + "_"
                    + dice.pick("3:lend|3:size|name|items" + (classes.size() > 1 ? "|4:more" : ""))));
        }
        if (dice.percent(8)) {
            classes.add(stock.layout());
        }
        if (dice.percent(3)) {
            classes.add(type(
                    List.of(dice.pick("2:|@Named(\"d#.Sub\")|@DomainObject @Named(\"d#.Sub\")")),
                    "class Sub# extends B#",
                    1,
                    OF_OBJECTS));
        }
        Set<String> added = new HashSet<>();
        for (int i = 0; i < classes.size(); i++) {
            MENTION.matcher(classes.get(i).render(""))
                    .results()
                    .map(found -> found.group(1))
                    .filter(added::add)
                    .toList()
                    .forEach(name -> classes.add(mentioned(name)));
        }
        return withoutCodeThatRuns(Node.of(List.of(), "", new Modules(dice).around(classes)));
    }

    /**
     * Removes the annotations that project a property, if the domain has a service. The framework's boot asks each
     * service for its title, which runs the projected getter, and a check of class files cannot know what that returns.
     */
    private Node withoutCodeThatRuns(Node domain) {
        boolean runs = words.peer != Peer.ISIS
                && Stream.of("@DomainService", "BEAN", "stereotype")
                        .anyMatch(domain.members().toString()::contains);
        return domain.without(domain.parts().stream()
                .filter(part -> runs && part.text().contains("Projecting.PROJECTED"))
                .toList());
    }

    private boolean slips() {
        return dice.percent(slips);
    }

    private Node mentioned(String name) {
        int members = dice.percent(name.matches("Base|Face|Plain") ? 75 : 30) ? 1 + dice.below(2) : 0;
        return switch (name) {
            case "B" -> object("B#", dice.pick("3:entity|view"), members);
            case "Svc" -> object("Svc#", "service", members);
            case "Base" ->
                type(
                        List.of(dice.pick("5:|@DomainObject|@XmlRootElement|@Named(\"d#.Base\")|2:"
                                + (words.peer == Peer.ISIS
                                        ? "@PersistenceCapable|@PersistenceCapable " + Declarations.VERSION
                                        : "@MappedSuperclass"))),
                        dice.pick("3:abstract |") + "class Base#" + dice.pick("5:| implements Face#"),
                        members,
                        OF_OBJECTS);
            case "Face" -> type(List.of(slips() ? "@DomainObject" : ""), "interface Face#", members, OF_OBJECTS);
            case "Kind" -> type(List.of(), "enum Kind#", members, "property|object");
            case "Val" ->
                type(List.of(dice.pick("|@Value")), "class Val# implements java.io.Serializable", members, OF_OBJECTS);
            case "Emb" ->
                type(
                        List.of(
                                words.peer == Peer.ISIS
                                        ? "@PersistenceCapable(embeddedOnly = \"true\")"
                                        : "@Embeddable"),
                        "class Emb#",
                        members,
                        "5:property|action|object");
            case "Rec" ->
                type(
                        List.of(),
                        words.peer == Peer.CAUSEWAY ? "record Rec#(String text)" : "final class Rec#",
                        members,
                        "property|object");
            case "Left" ->
                type(
                        List.of(
                                dice.pick(
                                        "@Programmatic|@org.springframework.stereotype.Repository|@org.springframework.stereotype.Component")),
                        "class Left#",
                        members,
                        OF_OBJECTS);
            case "Link", "Own", "Tuple", "Money", "Spec", "Events", "Order" -> stock.named(name);
            default -> type(List.of(), "class Plain#", members, "8:property|collection|action|object");
        };
    }

    private Node object(String name, String sort, int count) {
        List<String> annotations = new ArrayList<>(declarations.of(name, sort));
        annotations.add(
                dice.percent(10)
                        ? words.write(sort.equals("service") ? "DomainServiceLayout" : "DomainObjectLayout", dice, 1)
                        : "");
        annotations.add(sort.equals("jaxb") ? "@XmlRootElement" : "");
        annotations.add(dice.percent(1) ? "@HomePage" : "");
        boolean record = sort.equals("record") && words.peer == Peer.CAUSEWAY;
        Node type = type(
                annotations,
                header(name, sort, record),
                count,
                sort.equals("service") && !slips() ? "8:action|object" : OF_OBJECTS);
        return withStock(type, name, sort, record);
    }

    private Node withStock(Node type, String name, String sort, boolean record) {
        if (name.equals("A#") && !record && dice.percent(6)) {
            return stock.withNestedClass(type);
        }
        if (sort.equals("jaxb") && dice.percent(25)) {
            return stock.withoutUsualConstructor(type, name);
        }
        if (sort.matches("entity|view") && dice.percent(4)) {
            return stock.withRivals(type);
        }
        if (sort.equals("recreatable")) {
            return stock.withRecreation(type);
        }
        return sort.equals("memento") ? stock.withMemento(type, name) : type;
    }

    private String header(String name, String sort, boolean record) {
        boolean extended = !record && dice.percent(name.equals("A#") ? 25 : 8);
        boolean generic = extended && name.equals("A#") && dice.percent(15);
        String interfaces = Stream.of(
                        sort.equals("memento") ? words.applib() + "ViewModel" : "",
                        sort.equals("recreatable") ? words.applib() + "RecreatableDomainObject" : "",
                        dice.percent(12) ? "Face#" : "",
                        dice.percent(5) ? "java.io.Serializable" : "")
                .filter(type -> !type.isEmpty())
                .collect(Collectors.joining(", "));
        return (record ? "record " + name + "(String text, List<B#> all)" : "class " + name)
                + (generic ? " extends Link#<B#>" : extended ? " extends Base#" : "")
                + (interfaces.isEmpty() ? "" : " implements " + interfaces);
    }

    private Node type(List<String> annotations, String header, int count, String kinds) {
        boolean own =
                annotations.stream().anyMatch(each -> each.contains("REQUIRED") || each.contains("ENCAPSULATION"));
        Members members = new Members(
                words,
                dice,
                new Members.Style(
                        strict || own ? 90 : 40,
                        slips,
                        annotations.toString().matches(".*(Entity|Capable|Mapped|Embeddable).*"),
                        header.startsWith("interface")));
        for (int i = 0; i < count; i++) {
            members.add(dice.pick(kinds));
        }
        if (header.startsWith("class Svc#") && dice.percent(60)) {
            members.method(List.of(dice.pick("3:@Programmatic|")), "List<B#>", "autoComplete", "String text");
        }
        return Node.of(
                members.distinct(annotations, ElementType.TYPE),
                "public " + header + (header.startsWith("enum") ? " { ONE, TWO;" : " {"),
                members.nodes);
    }

    private Node mixin(String name) {
        String kind = dice.pick("2:Action|Property|Collection");
        String main = slips()
                ? dice.pick("act|prop|coll|run")
                : Map.of("Action", "act", "Property", "prop").getOrDefault(kind, "coll");
        Members members = new Members(words, dice, new Members.Style(strict ? 90 : 50, slips, false, false));
        String onMethod = dice.percent(15)
                ? words.write(kind + "Layout", dice, 1)
                : words.has("MemberSupport") && dice.percent(50) ? "@MemberSupport" : "";
        List<String> annotations = new ArrayList<>(List.of(
                words.write(kind, dice, dice.below(2)), dice.percent(25) ? words.write(kind + "Layout", dice, 1) : ""));
        if (dice.percent(15)) {
            onMethod = annotations.set(0, "@DomainObject(nature = Nature.MIXIN, mixinMethod = \"" + main + "\")");
        }
        if (slips() && dice.percent(15)) {
            onMethod = dice.pick("@Digits(integer = 8, fraction = 2)|" + words.write("ValueSemantics", dice, 1));
            annotations.add(onMethod);
        }
        members.nodes.add(constructor(name));
        String shape = slips() ? dice.pick("Action|Property|Collection") : kind;
        members.main(
                main,
                List.of(
                        onMethod,
                        slips()
                                ? "@" + dice.pick("Action|Property|Collection|ActionLayout|PropertyLayout|Programmatic")
                                : ""),
                resultOf(shape, members),
                shape.equals("Action") ? dice.below(3) : 0,
                true);
        if (slips()) {
            members.add(dice.pick(OF_OBJECTS));
        }
        return Node.of(members.distinct(annotations, ElementType.TYPE), "public class " + name + " {", members.nodes);
    }

    private Node constructor(String name) {
        String target = name.substring(0, name.indexOf('_'));
        return Node.of(
                slips()
                        ? dice.pick(
                                "2:%1$s(%2$s target) {}|2:public %1$s() {}|public %1$s(%2$s target) {} public %1$s(String text) {}"
                                        .formatted(name, target))
                        : "public " + name + "(" + target + " target) {}");
    }

    private static String resultOf(String shape, Members members) {
        return shape.equals("Action")
                ? members.returnType()
                : shape.equals("Property") ? members.singleType() : members.pluralType();
    }
}
