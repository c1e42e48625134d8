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
        Map<String, String> hints = new HashMap<>(annotation.getSimpleValues());
        hints.entrySet()
                .removeIf(hint -> MODELLED.contains(hint.getKey())
                        || hint.getValue().isEmpty()
                        || hint.getValue().equals("-1")
                        || !Isis.isStated(hint.getValue())
                        || hint.getValue().endsWith("Event$Default"));
        HintsFacet.appendTo(context.getFacetHolder(), hints);
    }

    /** Adds a hint, unless the element already has one with this key. */
    public static void addDefault(ProcessContext context, String key, String value) {
        if (HintsFacet.get(context.getFacetHolder(), key).isEmpty()) {
            HintsFacet.appendTo(context.getFacetHolder(), Map.of(key, value));
        }
    }
}
