package metamodel.export;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.facets.ActionSemanticsFacet;
import metamodel.api.facets.AliasesFacet;
import metamodel.api.facets.AutoCompleteFacet;
import metamodel.api.facets.AutoCompleteRepositoryFacet;
import metamodel.api.facets.BoundedFacet;
import metamodel.api.facets.CallbacksFacet;
import metamodel.api.facets.ChoicesFacet;
import metamodel.api.facets.ChoicesFromFacet;
import metamodel.api.facets.CssClassFacet;
import metamodel.api.facets.DefaultFacet;
import metamodel.api.facets.DescribedAsFacet;
import metamodel.api.facets.DigitsFacet;
import metamodel.api.facets.DisablingFacet;
import metamodel.api.facets.DynamicDescriptionFacet;
import metamodel.api.facets.DynamicNameFacet;
import metamodel.api.facets.EditingFacet;
import metamodel.api.facets.HiddenAnywhereFacet;
import metamodel.api.facets.HiddenFacet;
import metamodel.api.facets.HidingFacet;
import metamodel.api.facets.HintsFacet;
import metamodel.api.facets.HomePageFacet;
import metamodel.api.facets.IconFacet;
import metamodel.api.facets.ImperativeFacet;
import metamodel.api.facets.InjectedConstructorFacet;
import metamodel.api.facets.InjectionFacet;
import metamodel.api.facets.JaxbFacet;
import metamodel.api.facets.LayoutFacet;
import metamodel.api.facets.MandatoryFacet;
import metamodel.api.facets.MaxLengthFacet;
import metamodel.api.facets.MemberOrderFacet;
import metamodel.api.facets.MenuBarsFacet;
import metamodel.api.facets.MixinFacet;
import metamodel.api.facets.MultiLineFacet;
import metamodel.api.facets.NamedFacet;
import metamodel.api.facets.ObjectTypeFacet;
import metamodel.api.facets.PluralFacet;
import metamodel.api.facets.PrototypeFacet;
import metamodel.api.facets.RegExFacet;
import metamodel.api.facets.RejectedMethodsFacet;
import metamodel.api.facets.SetterFacet;
import metamodel.api.facets.SkippedSuperclassFacet;
import metamodel.api.facets.SortFacet;
import metamodel.api.facets.SortedByFacet;
import metamodel.api.facets.StartStopFacet;
import metamodel.api.facets.StatedConstraintsFacet;
import metamodel.api.facets.TitleFacet;
import metamodel.api.facets.TypeOfFacet;
import metamodel.api.facets.UnclaimedMethodsFacet;
import metamodel.api.facets.ValidatingFacet;
import metamodel.api.spec.Facet;
import metamodel.api.spec.InstalledFacet;
import metamodel.api.spec.Where;
import metamodel.api.spi.Names;

/** Says in words what a facet means. A facet that this class does not know is described by its name and its values. */
final class FacetDescriptions {
    private static final Pattern FILE = Pattern.compile("[^\\s=\\[]++(?<=\\.xml)( \\(set aside\\))?");

    private static final Map<Class<?>, Function<Facet, String>> WORDS = Map.ofEntries(
            words(MandatoryFacet.class, facet -> (facet.required() ? "mandatory" : "optional") + by(facet.statedBy())),
            words(MaxLengthFacet.class, facet -> "at most " + facet.value() + " characters" + by(facet.statedBy())),
            words(
                    DigitsFacet.class,
                    facet -> "digits: " + (facet.precision() < 0 ? "any number" : facet.precision()) + " in all, "
                            + (facet.scale() < 0 ? "any number" : facet.scale()) + " after the point"
                            + by(facet.statedBy())),
            words(
                    RegExFacet.class,
                    facet -> "must match " + facet.regexp()
                            + (facet.flags() == 0 ? "" : ", with the flags " + facet.flags())),
            words(AliasesFacet.class, facet -> "also known as " + String.join(", ", facet.values())),
            words(
                    AutoCompleteRepositoryFacet.class,
                    facet -> "looked up by " + facet.repository().getName() + "#" + facet.methodName()),
            words(BoundedFacet.class, facet -> "bounded: every instance is offered as a choice"),
            words(ChoicesFromFacet.class, facet -> "given choices by the collection '" + facet.collectionId() + "'"),
            words(HiddenAnywhereFacet.class, facet -> "hidden anywhere"),
            words(HomePageFacet.class, facet -> "the home page"),
            words(JaxbFacet.class, facet -> "serialised with JAXB"),
            words(PrototypeFacet.class, facet -> "for prototyping only"),
            words(
                    SortedByFacet.class,
                    facet -> "sorted by " + facet.comparator().getName()),
            words(InjectedConstructorFacet.class, facet -> "made by " + facet.constructor()),
            words(NamedFacet.class, facet -> "named '" + facet.value() + "'"),
            words(PluralFacet.class, facet -> "named '" + facet.value() + "' in the plural"),
            words(DescribedAsFacet.class, facet -> "described as '" + facet.value() + "'"),
            words(
                    EditingFacet.class,
                    facet -> facet.disabledReason() == null ? "editable" : "not editable: " + facet.disabledReason()),
            words(HiddenFacet.class, facet -> "hidden " + placeOf(facet.where())),
            words(MultiLineFacet.class, facet -> "shown on " + facet.lines() + " lines"),
            words(SortFacet.class, facet -> "sort: " + plain(facet.sort())),
            words(
                    ObjectTypeFacet.class,
                    facet -> "object type " + facet.value() + (facet.explicit() ? "" : ", by default")),
            words(ActionSemanticsFacet.class, facet -> "semantics: " + plain(facet.value())),
            words(TypeOfFacet.class, facet -> "holds " + facet.value().getName()),
            words(SetterFacet.class, facet -> "changed by " + facet.method()),
            words(
                    MemberOrderFacet.class,
                    facet -> "placed" + (facet.group().isEmpty() ? "" : " with '" + facet.group() + "'")
                            + (facet.sequence().isEmpty() ? "" : " at " + facet.sequence())),
            words(
                    MixinFacet.class,
                    facet -> "mixes '" + facet.memberId() + "' into "
                            + facet.target().getName()),
            words(
                    StatedConstraintsFacet.class,
                    facet -> facet.statements().stream()
                            .map(FacetDescriptions::statement)
                            .collect(joining(", ", "said to be ", ""))),
            words(
                    RejectedMethodsFacet.class,
                    facet -> "with methods that are no members, but lead to their return types: "
                            + listOf(facet.methods())),
            words(SkippedSuperclassFacet.class, facet -> "checked without its superclass"),
            words(
                    StartStopFacet.class,
                    facet -> "started by " + listOf(facet.start()) + " and stopped by " + listOf(facet.stop())));

    /** What the method of a facet does, by the kind of facet. */
    private static final List<Map.Entry<Class<?>, String>> ROLES = List.of(
            Map.entry(HidingFacet.class, "hidden by"),
            Map.entry(DisablingFacet.class, "disabled by"),
            Map.entry(ValidatingFacet.class, "validated by"),
            Map.entry(ChoicesFacet.class, "given choices by"),
            Map.entry(AutoCompleteFacet.class, "auto-completed by"),
            Map.entry(DefaultFacet.class, "given a default by"),
            Map.entry(TitleFacet.class, "titled by"),
            Map.entry(IconFacet.class, "given an icon by"),
            Map.entry(CssClassFacet.class, "styled by"),
            Map.entry(DynamicNameFacet.class, "named by"),
            Map.entry(DynamicDescriptionFacet.class, "described by"),
            Map.entry(ImperativeFacet.class, "supported by"));

    private FacetDescriptions() {}

    private static <F extends Facet> Map.Entry<Class<?>, Function<Facet, String>> words(
            Class<F> type, Function<F, String> words) {
        return Map.entry(type, facet -> words.apply(type.cast(facet)));
    }

    private static String by(String annotation) {
        return annotation.isEmpty() ? "" : ", by " + annotation;
    }

    static String of(InstalledFacet installed) {
        return String.join("; ", partsOf(installed).values());
    }

    /** Returns each thing that the facet says, under a key that stays the same when the thing changes. */
    static Map<String, String> partsOf(InstalledFacet installed) {
        Map<String, String> parts = new LinkedHashMap<>();
        Facet facet = installed.facet();
        if (facet instanceof HintsFacet hints) {
            hints.values().forEach((key, value) -> parts.put(key, "given the hint " + key + " = " + value));
        } else if (facet instanceof CallbacksFacet callbacks) {
            new TreeMap<>(callbacks.methods())
                    .forEach((moment, methods) ->
                            parts.put(moment.name(), "told of '" + plain(moment) + "' by " + listOf(methods)));
        } else if (facet instanceof InjectionFacet injection) {
            injection
                    .fields()
                    .forEach(field -> parts.put(
                            field.getName(),
                            "injected with " + field.getType().getRawClass().getSimpleName() + " " + field.getName()));
        } else if (facet instanceof UnclaimedMethodsFacet unclaimed) {
            unclaimed
                    .methods()
                    .forEach(each -> parts.put(
                            each.method().toString(),
                            "declaring " + each.method() + ", which is no part of the model"));
        } else {
            List<String> lines = WORDS.containsKey(facet.getClass())
                    ? List.of()
                    : installed.describe().lines().toList();
            // A facet that prints several lines says a thing on each.
            lines.stream().filter(line -> lines.size() > 1).forEach(line -> parts.put(line, line));
            if (parts.isEmpty()) {
                parts.put("", wholeOf(installed));
            }
        }
        return parts;
    }

    private static String wholeOf(InstalledFacet installed) {
        Facet facet = installed.facet();
        Function<Facet, String> known = WORDS.get(facet.getClass());
        if (known != null) {
            return known.apply(facet);
        }
        if (facet instanceof LayoutFacet || facet instanceof MenuBarsFacet) {
            String files = FILE.matcher(installed.describe())
                    .results()
                    .map(MatchResult::group)
                    .collect(joining(", "));
            return (facet instanceof LayoutFacet ? "laid out by " : "in menus that are laid out by ")
                    + (files.isEmpty() ? "annotations" : files);
        }
        if (facet instanceof ImperativeFacet imperative && installed.describe().contains("[method=")) {
            return ROLES.stream()
                            .filter(role -> role.getKey().isInstance(facet))
                            .findFirst()
                            .orElseThrow()
                            .getValue() + " " + imperative.method();
        }
        Matcher parts = Pattern.compile("(?s)(\\w+?)(?:Facet)?(?:\\[(.*)])?").matcher(installed.describe());
        if (!parts.matches()) {
            return installed.describe();
        }
        String values = Objects.requireNonNullElse(parts.group(2), "")
                .replaceFirst("^\\w+=(?!.*, \\w+=)", "")
                .replaceFirst("^\\[(.*)]$", "$1")
                .replaceAll("(^|, )(\\w+)=", "$1$2 ");
        return Names.natural(parts.group(1)).toLowerCase(Locale.ROOT) + (values.isEmpty() ? "" : ": " + values);
    }

    private static String plain(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private static String statement(StatedConstraintsFacet.Statement statement) {
        return switch (statement.constraint()) {
                    case REQUIRED -> statement.value() == 0 ? "optional" : "mandatory";
                    case MAX_LENGTH -> "at most " + statement.value() + " characters";
                    case TOTAL_DIGITS -> "at most " + statement.value() + " digits";
                    case FRACTION_DIGITS -> "at most " + statement.value() + " digits after the point";
                }
                + " by " + statement.annotation();
    }

    private static String placeOf(Where where) {
        return switch (where) {
            case EVERYWHERE, NOWHERE -> plain(where);
            case REFERENCES_PARENT -> "in the tables of the object that it refers to";
            case ALL_EXCEPT_STANDALONE_TABLES -> "except in standalone tables";
            default -> "in " + plain(where);
        };
    }

    private static String listOf(List<MethodInfo> methods) {
        return methods.isEmpty()
                ? "no method"
                : methods.stream().map(MethodInfo::toString).collect(joining(", "));
    }
}
