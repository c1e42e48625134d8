package metamodel.facets.defaults;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import metamodel.api.classfile.AnnotationInfo;
import metamodel.api.facets.HintsFacet;
import metamodel.api.spi.ProcessContext;

/** Copies the annotation attributes that have no facet of their own into the element's {@link HintsFacet}. */
public final class Hints {
    private static final Set<String> MODELLED = Set.of(
            "named",
            "describedAs",
            "plural",
            "objectType",
            "editing",
            "editingDisabledReason",
            "maxLength",
            "optionality",
            "regexPattern",
            "regexPatternFlags",
            "regexPatternReplacement",
            "multiLine",
            "semantics",
            "restrictTo",
            "typeOf",
            "sortedBy",
            "sequence",
            "associateWith",
            "associateWithSequence",
            "choicesFrom",
            "mixinMethod",
            "mustSatisfy");

    private Hints() {}

    public static void addFrom(ProcessContext context, AnnotationInfo annotation) {
        Map<String, String> hints = new HashMap<>();
        for (Map.Entry<String, String> attribute : annotation.getSimpleValues().entrySet()) {
            if (!MODELLED.contains(attribute.getKey()) && isStated(attribute.getValue())) {
                hints.put(attribute.getKey(), attribute.getValue());
            }
        }
        HintsFacet.appendTo(context.getFacetHolder(), hints);
    }

    private static boolean isStated(String value) {
        return !value.isEmpty() && !value.equals("-1") && Isis.isStated(value) && !value.endsWith("Event$Default");
    }

    /** Adds a hint, unless the element already has one with this key. */
    public static void addDefault(ProcessContext context, String key, String value) {
        if (HintsFacet.get(context.getFacetHolder(), key).isEmpty()) {
            HintsFacet.appendTo(context.getFacetHolder(), Map.of(key, value));
        }
    }
}
