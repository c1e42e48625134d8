package metamodel.export;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import metamodel.api.facets.ActionSemanticsFacet;
import metamodel.api.facets.DescribedAsFacet;
import metamodel.api.facets.DigitsFacet;
import metamodel.api.facets.EditingFacet;
import metamodel.api.facets.HiddenFacet;
import metamodel.api.facets.HintsFacet;
import metamodel.api.facets.MandatoryFacet;
import metamodel.api.facets.MaxLengthFacet;
import metamodel.api.facets.MemberOrderFacet;
import metamodel.api.facets.MixinFacet;
import metamodel.api.facets.MultiLineFacet;
import metamodel.api.facets.NamedFacet;
import metamodel.api.facets.ObjectTypeFacet;
import metamodel.api.facets.PluralFacet;
import metamodel.api.facets.RegExFacet;
import metamodel.api.facets.RejectedMethodsFacet;
import metamodel.api.facets.SetterFacet;
import metamodel.api.facets.SkippedSuperclassFacet;
import metamodel.api.facets.SortFacet;
import metamodel.api.facets.StatedConstraintsFacet;
import metamodel.api.facets.TypeOfFacet;
import metamodel.api.facets.UnclaimedMethodsFacet;
import metamodel.api.spec.Facet;
import metamodel.api.spec.InstalledFacet;
import metamodel.api.spi.Names;

/** Says in words what a facet means. A facet that this class does not know is described by its name and its values. */
final class FacetDescriptions {
    private static final Map<Class<?>, Function<Facet, String>> WORDS = Map.ofEntries(
            words(MandatoryFacet.class, facet -> (facet.required() ? "mandatory" : "optional") + by(facet.statedBy())),
            words(MaxLengthFacet.class, facet -> "at most " + facet.value() + " characters" + by(facet.statedBy())),
            words(
                    DigitsFacet.class,
                    facet -> "digits: " + (facet.precision() < 0 ? "any number" : facet.precision()) + " in all, "
                            + (facet.scale() < 0 ? "any number" : facet.scale()) + " after the point"
                            + by(facet.statedBy())),
            words(RegExFacet.class, facet -> "must match " + facet.regexp()),
            words(NamedFacet.class, facet -> "named '" + facet.value() + "'"),
            words(PluralFacet.class, facet -> "named '" + facet.value() + "' in the plural"),
            words(DescribedAsFacet.class, facet -> "described as '" + facet.value() + "'"),
            words(
                    EditingFacet.class,
                    facet -> facet.disabledReason() == null ? "editable" : "not editable: " + facet.disabledReason()),
            words(HiddenFacet.class, facet -> "hidden: " + plain(facet.where())),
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
                    facet -> "constraints stated by "
                            + facet.statements().stream()
                                    .map(StatedConstraintsFacet.Statement::annotation)
                                    .distinct()
                                    .collect(joining(", "))),
            words(
                    UnclaimedMethodsFacet.class,
                    facet -> "methods that are no part of the model: "
                            + facet.methods().stream()
                                    .map(each -> each.method().toString())
                                    .collect(joining(", "))),
            words(
                    RejectedMethodsFacet.class,
                    facet -> "methods that are no members, but lead to their return types: "
                            + facet.methods().stream().map(Object::toString).collect(joining(", "))),
            words(SkippedSuperclassFacet.class, facet -> "its superclass is not checked"),
            words(HintsFacet.class, facet -> "hints: " + plain(facet.values())));

    private FacetDescriptions() {}

    private static <F extends Facet> Map.Entry<Class<?>, Function<Facet, String>> words(
            Class<F> type, Function<F, String> words) {
        return Map.entry(type, facet -> words.apply(type.cast(facet)));
    }

    private static String by(String annotation) {
        return annotation.isEmpty() ? "" : ", by " + annotation;
    }

    static String of(InstalledFacet installed) {
        Facet facet = installed.facet();
        Function<Facet, String> known = WORDS.get(facet.getClass());
        if (known != null) {
            return known.apply(facet);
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

    private static String plain(Map<String, String> values) {
        return values.entrySet().stream()
                .map(each -> each.getKey() + " " + each.getValue())
                .collect(joining(", "));
    }
}
