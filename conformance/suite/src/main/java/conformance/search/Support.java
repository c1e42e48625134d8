package conformance.search;

import conformance.Peer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Generates supporting methods, with right and wrong names and signatures. */
final class Support {
    private static final String OF_OBJECTS =
            "5:String title()|TranslatableString title()|2:String iconName()|String cssClass()|String layout()|boolean hidden()|String disabled()"
                    + "|2:String toString()|String validate()|void created()|void persisting()|void saved()|void loading()|void removing()|void updated()|void init()|int compareTo(Object other)";

    private final Vocabulary words;
    private final Dice dice;
    private final Members.Style style;
    private final Members members;

    Support(Vocabulary words, Dice dice, Members.Style style, Members members) {
        this.words = words;
        this.dice = dice;
        this.style = style;
        this.members = members;
    }

    void ofObject() {
        String[] parts = dice.pick(OF_OBJECTS).split("[ ()]", 3);
        String parameters = parts[2].replace(")", "");
        if (parts[1].equals("toString")) {
            members.nodes.add(Node.of(
                    style.isInterface() ? "String toString();" : "public String toString() { return \"text\"; }"));
        } else {
            write(
                    parts[0].equals("void") ? "ObjectLifecycle" : "ObjectSupport",
                    parts[0],
                    parts[1],
                    parameters.isEmpty() ? List.of() : List.of("Object"));
        }
    }

    void ofAssociation(String stem, String type, boolean single) {
        while (dice.percent(22)) {
            String prefix = dice.pick(
                    single || members.slips()
                            ? "2:hide|2:disable|2:validate|2:choices|autoComplete|default|" + rare("modify|clear")
                            : "3:hide|3:disable|" + rare("addTo|removeFrom|clear"));
            List<String> parameters = switch (prefix) {
                case "validate", "modify" -> List.of(type);
                case "addTo", "removeFrom" -> List.of("B#");
                case "autoComplete" -> List.of("String");
                default -> List.of();
            };
            write("MemberSupport", resultOf(prefix, type), prefix + stem, parameters);
        }
    }

    /**
     * Returns prefixes that only some releases have: the given ones for Isis 2.0.0-M3, and {@code named} and
     * {@code described} for later releases. A slip gives the wrong ones.
     */
    private String rare(String early) {
        return (words.peer == Peer.ISIS) == members.slips() ? "named|described" : early;
    }

    void ofAction(String stem, List<String> types, boolean ofMixin) {
        while (dice.percent(22)) {
            String prefix = dice.pick("3:hide|3:disable|3:validate|" + rare("choices|default"));
            boolean withParameters = prefix.equals("validate") || (prefix.matches("hide|disable") && dice.percent(10));
            write(
                    "MemberSupport",
                    resultOf(prefix, "Object[]"),
                    prefix + (ofMixin && dice.percent(15) ? "" : stem),
                    withParameters ? types : List.of());
        }
        for (int i = 0; i < types.size(); i++) {
            if (types.get(i).matches(".*(A#|B#|Rec#|List|Set|Collection|Map|\\[).*") && !members.slips()) {
                ofParameter(dice.pick("3:choices|autoComplete"), stem, types, i, ofMixin);
            }
            if (dice.percent(20)) {
                ofParameter(
                        dice.pick("hide|disable|2:validate|2:default|choices|autoComplete"), stem, types, i, ofMixin);
            }
        }
    }

    private void ofParameter(String prefix, String stem, List<String> types, int index, boolean ofMixin) {
        List<String> parameters = new ArrayList<>(
                prefix.equals("validate") && !members.slips()
                        ? List.of(types.get(index))
                        : types.subList(0, dice.below((members.slips() ? types.size() : index) + 1)));
        if (prefix.equals("autoComplete")) {
            parameters.add("String");
        }
        boolean byName = words.peer != Peer.ISIS && ofMixin && dice.percent(40);
        write(
                "MemberSupport",
                resultOf(prefix, types.get(index)),
                byName ? prefix + "P" + (char) ('a' + index) : prefix + index + stem,
                parameters);
    }

    private String resultOf(String prefix, String type) {
        String element =
                type.replaceFirst("^(?!Optional|Class).*[< ](.*)>$", "$1").replace("[]", "");
        return switch (prefix) {
            case "hide" -> "boolean";
            case "default" -> type;
            case "modify", "clear", "addTo", "removeFrom" -> "void";
            case "choices", "autoComplete" ->
                element.matches("[a-z]+")
                        ? dice.pick(element + "[]|List<Integer>")
                        : dice.pick("8:List<%s>|Set<%s>|java.util.Collection<%s>|%s[]")
                                .replace("%s", element);
            default -> dice.pick("9:String|TranslatableString");
        };
    }

    private void write(String annotation, String result, String name, List<String> types) {
        String slip = members.slips() ? dice.pick("2:name|2:result|2:parameters|annotation") : "";
        List<String> parameters = new ArrayList<>(types);
        if (slip.equals("parameters")) {
            parameters = parameters.isEmpty() || dice.percent(50) ? List.of(dice.pick("String|Object|int")) : List.of();
        }
        String marker = slip.equals("annotation")
                ? dice.pick("MemberSupport|ObjectSupport|ObjectLifecycle|Programmatic|Action|Title")
                : dice.percent(style.annotated()) ? annotation : "";
        Iterator<Integer> numbers = IntStream.range(0, parameters.size()).iterator();
        members.method(
                List.of(words.has(marker) ? "@" + marker : ""),
                slip.equals("result")
                        ? dice.pick("Boolean|boolean|String|Object|void|List<String>|Iterable<B#>|String[]|int|Integer")
                        : result,
                slip.equals("name")
                        ? dice.pick(name + "s|" + name.replace('0', '1') + "|" + name.replaceFirst("[0-9]", ""))
                        : name,
                parameters.stream().map(type -> type + " v" + numbers.next()).collect(Collectors.joining(", ")));
    }
}
