package conformance.search;

import conformance.Peer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import metamodel.api.spi.Names;

/** Generates nearly fixed classes and members, each of which tests one feature. */
final class StockClasses {
    private final Vocabulary words;
    private final Dice dice;
    private final int slips;

    StockClasses(Vocabulary words, Dice dice, int slips) {
        this.words = words;
        this.dice = dice;
        this.slips = slips;
    }

    Node named(String name) {
        return switch (name) {
            case "Link" ->
                Node.of(
                        List.of(),
                        "public abstract class Link#<T> {",
                        List.of(
                                Node.of(
                                        List.of(dice.pick("|@Action")),
                                        dice.pick(
                                                "public T find() { return null; }|public List<T> findAll() { return null; }|public void link(T other) {} public List<T> choices0Link() { return null; }")),
                                Node.of("public " + dice.pick("T|List<T>") + " getLinked() { return null; }")));
            case "Own" ->
                Node.of(
                        List.of(),
                        "public class Own# {",
                        List.of(
                                ownAnnotation("", "Nullable {}"),
                                ownAnnotation("@Property(maxLength = 10)", "Text { int maxLength() default 10; }"),
                                ownAnnotation(
                                        "@Property",
                                        "Short { @org.springframework.core.annotation.AliasFor(annotation = Property.class, attribute = \"maxLength\") int length(); }")));
            case "Tuple" ->
                Node.of(
                        List.of(),
                        "public class Tuple# {",
                        List.of(
                                Node.of("public Tuple#(String text, " + dice.pick("4:int|Kind#|B#") + " more) {}"),
                                Node.of(dice.percent(slips) ? "public Tuple#() {}" : "")));
            case "Spec" -> specification();
            case "Events" -> events();
            case "Order" ->
                Node.of(
                        "public class Order# implements Comparator<Object> { public int compare(Object one, Object other) { return 0; } }");
            default -> money();
        };
    }

    private Node specification() {
        return Node.of(
                List.of(dice.pick("5:|@org.springframework.stereotype.Component")),
                "public " + (dice.percent(slips) && dice.percent(30) ? "abstract " : "") + "class Spec# implements "
                        + words.applib() + "spec.Specification {",
                List.of(
                        Node.of("public String satisfies(Object value) { return null; }"),
                        Node.of(
                                dice.percent(slips)
                                        ? "public Spec#(org.springframework.core.env.Environment all) {}"
                                        : "")));
    }

    private Node events() {
        return Node.of(
                List.of(),
                "public class Events# {",
                Stream.of("ui.TitleUiEvent", "domain.ActionDomainEvent", "lifecycle.ObjectCreatedEvent")
                        .map(base -> {
                            String name = Names.withoutPackage(base).replace("ObjectCreated", "CreatedLifecycle");
                            return Node.of("public static class " + name + " extends " + words.applib() + "events."
                                    + base + "<Object> { " + (dice.percent(slips) ? "private " + name + "() {} " : "")
                                    + "}");
                        })
                        .toList());
    }

    /** Returns a layout file for the class {@code A}, with entries for members that it may or may not have. */
    Node layout() {
        String namespace = (words.peer.family().equals("isis") ? "http" : "https") + "://" + words.peer.family()
                + ".apache.org/applib/layout";
        return Node.of("""
                /* A#%s.xml: <b:grid xmlns:b="%s/grid/bootstrap3" xmlns:c="%<s/component"><b:row>\
                <b:col span="12" unreferencedActions="true" unreferencedCollections="true">\
                <c:action id="%s" hidden="%s"/><c:fieldSet %s unreferencedProperties="%s"><c:property id="name" hidden="%s"/></c:fieldSet>\
                <c:collection id="items">%s</c:collection></b:col></b:row></b:grid> */""".formatted(
                        dice.pick("4:.layout|.layout.fallback|-wide.layout"),
                        namespace,
                        dice.pick("2:lend|sell|size"),
                        dice.pick("EVERYWHERE|NOWHERE"),
                        dice.pick("9:id=\"all\"|name=\"All\"|"),
                        dice.pick("9:true|false"),
                        dice.pick("EVERYWHERE|NOWHERE"),
                        dice.pick("2:|<c:sortedBy>d#.Order#</c:sortedBy>|<c:sortedBy>d#." + dice.pick("Gone|A#")
                                + "</c:sortedBy>")));
    }

    Node withNestedClass(Node type) {
        return withMember(type, nested());
    }

    Node withoutUsualConstructor(Node type, String name) {
        return withMember(
                type,
                Node.of(dice.pick("private %s() {}|public %s(String text) {}").formatted(name)));
    }

    /** Adds members whose annotations contradict each other, which random choices seldom bring together. */
    Node withRivals(Node type) {
        String parent = "@PropertyLayout(navigable = Navigable.PARENT) ";
        String digits = words.peer == Peer.ISIS ? "length" : "precision";
        return withMember(
                type,
                Node.of(dice.of(List.of(
                        parent + property("B#", "Above") + parent + property("B#", "Beside"),
                        parent + "private B# above; " + dice.pick("|" + parent + property("B#", "Beside")),
                        "@Title public String title() { return null; }",
                        "@Property(maxLength = 10) @Column(length = 40) " + property("String", "Code"),
                        "@org.springframework.lang.Nullable @XmlElement(required = true) " + property("String", "Code"),
                        "@Digits(integer = 8, fraction = 2) @Column(" + digits + " = 12, scale = 3) "
                                + property("BigDecimal", "Sum"),
                        property("Set<B#>", "Kin")
                                + "public void addToKin(B# one) {} public void removeFromKin(A# one) {}"))));
    }

    private static String property(String type, String stem) {
        return "public %1$s get%2$s() { return null; } public void set%2$s(%1$s value) {} ".formatted(type, stem);
    }

    Node withRecreation(Node type) {
        return withMember(
                type,
                Node.of(
                        "public String __isis_memento() { return null; } public void __isis_recreate(String memento) {}"));
    }

    /** Returns an ordinary class with an action, which is a value type only if it has its value semantics provider. */
    private Node money() {
        String provider = """
        %3$s public static class Provider extends %1$sValueSemanticsAbstract<Money#> {
            public Class<Money#> getCorrespondingClass() { return Money#.class; }
            public org.apache.%2$s.schema.common.v2.ValueType getSchemaValueType() { return null; }
            public %1$sValueDecomposition decompose(Money# value) { return null; }
            public Money# compose(%1$sValueDecomposition parts) { return null; }
        }""".formatted(
                        words.applib() + "value.semantics.",
                        words.peer.family(),
                        dice.pick(
                                "2:@org.springframework.stereotype.Component(\"d#.Provider\")|@Named(\"d#.Provider\")|"
                                        + "@Configuration public static class Beans { @Bean Provider provider#() { return new Provider(); } }"));
        return Node.of(
                List.of(),
                "public class Money# {",
                List.of(
                        Node.of("public Money# plus(int more) { return null; }"),
                        Node.of(words.has("DomainObject.aliased") && !dice.percent(slips) ? provider : "")));
    }

    private static Node ownAnnotation(String meta, String declaration) {
        return Node.of(
                List.of(meta),
                "@java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME) public @interface "
                        + declaration);
    }

    /** Returns a mixin or a JAXB view model to nest in another class. It sometimes lacks {@code static}. */
    private Node nested() {
        if (dice.percent(30)) {
            return Node.of(
                    List.of("@XmlRootElement", "@DomainObject(nature = Nature.VIEW_MODEL)"),
                    "public " + dice.pick("2:static |") + "class Page {");
        }
        boolean inner = dice.percent(50);
        return Node.of(
                List.of(words.write("Action", dice, dice.below(2))),
                "public " + (inner ? "" : "static ") + "class " + dice.pick("3:renew|lend") + " {",
                List.of(
                        Node.of(inner || dice.percent(slips) ? "" : "public renew(A# target) {}"),
                        Node.of(List.of(words.has("MemberSupport") ? "@MemberSupport" : ""), "public void act() {}")));
    }

    Node withMemento(Node type, String name) {
        List<Node> members = new ArrayList<>(type.members());
        members.add(Node.of("public String viewModelMemento() { return null; }"
                + (words.has("ObjectSupport") && words.has("DomainObject.aliased")
                        ? ""
                        : " public void viewModelInit(String memento) {}")));
        for (String constructor : dice.pick(
                        "4:public %s(String memento)|public %s()|public %s();public %s(String memento)|public %s();@Inject public %s(String memento)|private %s()")
                .split(";", -1)) {
            members.add(Node.of(constructor.replace("%s", name) + " {}"));
        }
        return new Node(type.annotations(), type.text(), members);
    }

    private static Node withMember(Node type, Node member) {
        return new Node(
                type.annotations(),
                type.text(),
                Stream.concat(type.members().stream(), Stream.of(member)).toList());
    }
}
