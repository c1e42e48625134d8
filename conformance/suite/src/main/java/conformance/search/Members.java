package conformance.search;

import conformance.Peer;
import java.lang.annotation.ElementType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import metamodel.api.spi.Names;

/** Generates the members of one class. Most are correct, and some have a deliberate mistake, called a slip. */
final class Members {
    private static final String VALUES =
            "12:String|4:int|3:BigDecimal|2:boolean|2:LocalDate|Integer|Boolean|long|UUID|Blob|java.sql.Timestamp|Instant|Locale|3:Kind#|Val#|Money#";
    private static final String OBJECTS = "10:B#|3:A#|2:Plain#|Face#|Base#|Emb#|Object|Rec#";
    private static final String ODD =
            "Svc#|Left#|byte[]|Optional<B#>|Optional<Plain#>|Map<String, B#>|Class<?>|Iterable<B#>|TranslatableString|Number|org.springframework.core.io.Resource";
    private static final String OF_LIBRARIES =
            "java.net.URI|Currency|Duration|YearMonth|Year|Period|ZoneId|java.io.File|java.nio.file.Path|StringBuilder|java.util.regex.Pattern|java.util.concurrent.atomic.AtomicLong|%s.schema.cmd.v2.CommandDto|%s.schema.common.v2.OidDto|%s.applib.services.bookmark.Bookmark";
    private static final String CONTAINERS =
            "10:List<%s>|4:Set<%s>|SortedSet<%s>|java.util.Collection<%s>|%s[]|ArrayList<%s>|List<? extends %s>|List";

    final List<Node> nodes = new ArrayList<>();

    private final Vocabulary words;
    private final Dice dice;
    private final Style style;
    private final Support support;
    private final Set<String> names = new HashSet<>();

    /**
     * How a class is written.
     *
     * @param annotated the percentage of members that have the annotation which a strict introspection policy requires
     * @param slips the percentage of choices at which a mistake may be made
     */
    record Style(int annotated, int slips, boolean persistent, boolean isInterface) {}

    Members(Vocabulary words, Dice dice, Style style) {
        this.words = words;
        this.dice = dice;
        this.style = style;
        this.support = new Support(words, dice, style, this);
    }

    boolean slips() {
        return dice.percent(style.slips);
    }

    void add(String kind) {
        switch (kind) {
            case "property" -> property(dice.pick("4:name|2:note|price|owner|iD|uRL"));
            case "collection" -> collection(dice.pick("3:items|parts"));
            case "action" ->
                action(dice.pick(
                        slips()
                                ? "issue|getAll|setUp|hideAway|downloadLayout|name|titleOf|update|clearAll|layout|inspect|modifyIt|addToItems"
                                : "3:lend|2:sell|move"));
            default -> support.ofObject();
        }
    }

    String singleType() {
        if (dice.percent(2)) {
            return dice.pick(OF_LIBRARIES).replace("%s", "org.apache." + words.peer.family());
        }
        return dice.pick(slips() ? ODD : dice.percent(70) ? VALUES : OBJECTS);
    }

    String pluralType() {
        return dice.pick(CONTAINERS)
                .replace(
                        "%s",
                        dice.pick(slips() ? "Svc#|Left#|Plain#|Face#|Object|Base#|Emb#" : "6:B#|2:A#|2:String|Kind#"));
    }

    private void property(String name) {
        if (!names.add(name)) {
            return;
        }
        String type = singleType();
        String stem = Names.capitalize(name);
        List<String> annotations = new ArrayList<>(
                List.of(marker("Property", "Collection|Action"), constraint(type), constraint(type), column(type)));
        annotations.add(
                dice.percent(8)
                        ? dice.pick("3:@Title|@PropertyLayout(navigable = Navigable.PARENT)|@XmlTransient")
                        : "");
        annotations.add(dice.percent(15) ? words.write("PropertyLayout", dice, 1) : "");
        boolean onField = !style.isInterface && dice.percent(30);
        if (onField) {
            nodes.add(Node.of(distinct(annotations, ElementType.FIELD), "private " + type + " " + name + ";"));
        }
        if (!onField || !slips()) {
            method(
                    onField ? List.of() : annotations,
                    type,
                    (type.equalsIgnoreCase("boolean") && dice.percent(70) ? "is" : "get") + stem,
                    "");
        }
        setter(stem, type, !onField && annotations.toString().matches(".*@(Column|NotPersistent).*"));
        support.ofAssociation(stem, type, true);
    }

    private void setter(String stem, String type, boolean mappedGetter) {
        // The JDO enhancer refuses a mapped getter that has no setter to match.
        if (words.peer == Peer.ISIS && style.persistent && mappedGetter) {
            nodes.add(Node.of("public void set" + stem + "(" + type + " value) {}"));
        } else if (dice.percent(40)) {
            method(List.of(), "void", "set" + stem, (slips() ? "Object" : type) + " value");
        }
    }

    private void collection(String name) {
        if (names.add(name)) {
            String type = pluralType();
            String stem = Names.capitalize(name);
            method(
                    List.of(
                            marker("Collection", "Property|Action"),
                            dice.percent(15) ? words.write("CollectionLayout", dice, 1) : ""),
                    type,
                    "get" + stem,
                    "");
            if (dice.percent(20)) {
                method(List.of(), "void", "set" + stem, type + " value");
            }
            support.ofAssociation(stem, type, false);
        }
    }

    private void action(String name) {
        if (names.add(name) || slips()) {
            main(
                    name,
                    List.of(
                            marker("Action", "Property|Collection"),
                            dice.percent(20) ? words.write("ActionLayout", dice, 1) : ""),
                    returnType(),
                    dice.below(3),
                    false);
        }
    }

    String returnType() {
        return dice.percent(40) ? "void" : dice.percent(75) ? singleType() : pluralType();
    }

    /** Adds an action or the main method of a mixin, with its supporting methods. */
    void main(String name, List<String> annotations, String returnType, int parameters, boolean ofMixin) {
        if (parameters > 0 && words.has("ParameterTuple") && dice.percent(4)) {
            method(annotations, returnType, name, "@ParameterTuple Tuple# all" + (slips() ? ", String more" : ""));
            return;
        }
        List<String> types = Stream.generate(() -> dice.percent(15) ? pluralType() : singleType())
                .limit(parameters)
                .toList();
        List<String> written = new ArrayList<>();
        for (String type : types) {
            List<String> own = List.of(
                    dice.percent(20) ? words.write("Parameter", dice, 1) : "",
                    dice.percent(10) ? nullable() : "",
                    slips() && dice.percent(30) ? words.any(ElementType.PARAMETER, dice) : "");
            written.add((String.join(" ", own) + " " + type + " p" + (char) ('a' + written.size()))
                    .strip()
                    .replaceAll(" +", " "));
        }
        method(annotations, returnType, name, String.join(", ", written));
        support.ofAction(Names.capitalize(name), types, ofMixin);
    }

    private String marker(String right, String wrong) {
        if (slips() && dice.percent(40)) {
            return "@" + dice.pick(wrong + "|Programmatic");
        }
        return dice.percent(style.annotated)
                ? words.write(right, dice, dice.below(3))
                : dice.percent(4) ? "@Programmatic" : "";
    }

    private String nullable() {
        return dice.pick("3:@org.springframework.lang.Nullable|@Own#.Nullable|"
                + (words.peer == Peer.CAUSEWAY ? "@jakarta.annotation.Nullable" : "@javax.annotation.Nullable"));
    }

    private String constraint(String type) {
        if (type.equals("BigDecimal") && dice.percent(25)) {
            return dice.percent(50) || !words.has("ValueSemantics")
                    ? "@Digits(integer = 8, fraction = " + dice.pick("2|0") + ")"
                    : "@ValueSemantics("
                            + dice.pick(
                                    "maxFractionalDigits = 2|maxTotalDigits = 10, maxFractionalDigits = 2|minFractionalDigits = 2")
                            + ")";
        }
        return !dice.percent(9)
                ? ""
                : dice.pick(
                        "2:" + nullable()
                                + "|@XmlElement|@XmlElement(required = true)|@Own#.Text|@Own#.Text(maxLength = 40)|@Own#.Short(length = 40)|@Property(maxLength = 40)"
                                + "|@Property(optionality = Optionality.OPTIONAL)|@Property(optionality = Optionality.MANDATORY)");
    }

    private String column(String type) {
        if (!dice.percent(style.persistent ? 35 : 3)) {
            return "";
        }
        if (words.peer == Peer.ISIS) {
            return dice.pick(
                    "@Column|3:@Column(allowsNull = \"true\")|3:@Column(allowsNull = \"false\")|@NotPersistent|2:@Column(length = "
                            + (type.equals("BigDecimal") ? "10, scale = 2)" : "40)"));
        }
        return dice.pick(
                "2:@Column|4:@Column(nullable = false)|@JoinColumn|@JoinColumn(nullable = false)|@Transient|2:@Column("
                        + (type.equals("BigDecimal") ? "precision = 10, scale = 2)" : "length = 40)"));
    }

    void method(List<String> annotations, String returnType, String name, String parameters) {
        String visibility = style.isInterface
                ? dice.pick("3:|default ")
                : slips() && dice.percent(40) ? dice.pick("2:private |protected ||public static ") : "public ";
        String result = returnType.equals("void")
                ? ""
                : returnType.equals("boolean")
                        ? "return false; "
                        : returnType.matches("int|long") ? "return 0; " : "return null; ";
        nodes.add(Node.of(
                distinct(annotations, ElementType.METHOD),
                visibility + returnType + " " + name + "(" + parameters + ")"
                        + (style.isInterface && visibility.isEmpty() ? ";" : " { " + result + "}")));
    }

    /** Drops repeats of an annotation type, and occasionally adds a random annotation. */
    List<String> distinct(List<String> annotations, ElementType place) {
        Set<String> seen = new HashSet<>();
        return Stream.concat(annotations.stream(), Stream.of(dice.percent(4) ? words.any(place, dice) : ""))
                .filter(each -> seen.add(each.replaceFirst("\\(.*", "").replaceFirst("^@.*\\.", "@")))
                .toList();
    }
}
