package metamodel.core.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import metamodel.api.ModelDiff;
import metamodel.api.spec.Identifier;
import org.jspecify.annotations.Nullable;

/** Finds the elements and facets in which two models differ. */
public final class ElementDiff {
    private final List<ModelDiff.Entry> entries = new ArrayList<>();

    private ElementDiff() {}

    public static List<ModelDiff.Entry> between(Model earlier, Model later) {
        ElementDiff diff = new ElementDiff();
        diff.match(earlier.domainSpecifications(), later.domainSpecifications());
        return diff.entries;
    }

    private void match(List<? extends Element> earlier, List<? extends Element> later) {
        int same = 0;
        while (same < Math.min(earlier.size(), later.size()) && isSame(earlier.get(same), later.get(same))) {
            compare(earlier.get(same), later.get(same));
            same++;
        }
        Map<Identifier, List<Element>> unmatched = new LinkedHashMap<>();
        earlier.subList(same, earlier.size())
                .forEach(element -> unmatched
                        .computeIfAbsent(element.getIdentifier(), id -> new ArrayList<>())
                        .add(element));
        for (Element element : later.subList(same, later.size())) {
            List<Element> candidates = unmatched.getOrDefault(element.getIdentifier(), List.of());
            if (candidates.isEmpty()) {
                add(ModelDiff.Kind.ELEMENT, element, null, describe(element));
            } else {
                compare(candidates.remove(0), element);
            }
        }
        unmatched
                .values()
                .forEach(
                        gone -> gone.forEach(element -> add(ModelDiff.Kind.ELEMENT, element, describe(element), null)));
    }

    private static boolean isSame(Element one, Element other) {
        return Objects.equals(one.getIdentifier(), other.getIdentifier());
    }

    private void compare(Element earlier, Element later) {
        if (earlier instanceof Member before
                && later instanceof Member after
                && before.getMethod() != after.getMethod()
                && !describe(before).equals(describe(after))) {
            add(ModelDiff.Kind.ELEMENT, later, describe(earlier), describe(later));
        }
        if (!earlier.hasEqualFacets(later)) {
            Map<String, String> before = facetsAsText(earlier);
            facetsAsText(later).forEach((type, text) -> {
                String was = before.remove(type);
                if (!text.equals(was)) {
                    add(ModelDiff.Kind.FACET, later, was, text);
                }
            });
            before.values().forEach(text -> add(ModelDiff.Kind.FACET, later, text, null));
        }
        match(childrenOf(earlier), childrenOf(later));
    }

    /**
     * Describes the facets by the names of their types. After a bundle update, the same facet type is a different
     * class.
     */
    private static Map<String, String> facetsAsText(Element element) {
        Map<String, String> texts = new TreeMap<>();
        element.getInstalledFacets()
                .forEach(each -> texts.put(each.facet().facetType().getName(), each.describe()));
        return texts;
    }

    private static List<? extends Element> childrenOf(Element element) {
        if (element instanceof Specification spec) {
            return spec.streamMembers().map(Element.class::cast).toList();
        }
        return element instanceof Member member ? member.parameters() : List.of();
    }

    private static String describe(Element element) {
        if (element instanceof Member member) {
            String parameters = member instanceof Action
                    ? member.getMethod()
                            .toString()
                            .substring(member.getMethod().getName().length())
                    : "";
            return member.getFeatureType().name().toLowerCase(Locale.ROOT) + parameters + ": "
                    + member.getType().getName();
        }
        return element instanceof Specification spec
                ? spec.getBeanSort().name().toLowerCase(Locale.ROOT).replace('_', '-')
                : "parameter";
    }

    private void add(ModelDiff.Kind kind, Element element, @Nullable String before, @Nullable String after) {
        entries.add(new ModelDiff.Entry(kind, element.toString(), before, after));
    }
}
