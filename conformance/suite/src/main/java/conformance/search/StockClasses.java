package conformance.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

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
            default -> money();
        };
    }

    Node withNestedClass(Node type) {
        return withMember(type, nested());
    }

    /** Returns an ordinary class with an action, which is a value type only if it has its value semantics provider. */
    private Node money() {
        String provider = """
        @org.springframework.stereotype.Component("d#.Provider") public static class Provider extends %1$sValueSemanticsAbstract<Money#> {
            public Class<Money#> getCorrespondingClass() { return Money#.class; }
            public org.apache.%2$s.schema.common.v2.ValueType getSchemaValueType() { return null; }
            public %1$sValueDecomposition decompose(Money# value) { return null; }
            public Money# compose(%1$sValueDecomposition parts) { return null; }
        }""".formatted(words.applib() + "value.semantics.", words.peer.family());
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
