package metamodel.core.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import metamodel.api.ElementChange;
import metamodel.api.ModelDiff;
import metamodel.api.spec.Identifier;
import metamodel.api.spec.InstalledFacet;
import org.jspecify.annotations.Nullable;

/** Finds the elements and facets in which two models differ. */
public final class ElementDiff {
    private final List<ElementChange> changes = new ArrayList<>();

    private ElementDiff() {}

    public static List<ElementChange> between(Model earlier, Model later) {
        ElementDiff diff = new ElementDiff();
        diff.match(changedIn(earlier, later), changedIn(later, earlier));
        return diff.changes;
    }

    /** Leaves out the types that the two models share, which as a rule are nearly all. */
    private static List<Specification> changedIn(Model model, Model other) {
        return model.contents().index().ofDomain().stream()
                .filter(key -> model.contents().stateOf(key) != other.contents().stateOf(key))
                .map(model::of)
                .toList();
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
        List<Element> added = new ArrayList<>();
        for (Element element : later.subList(same, later.size())) {
            List<Element> candidates = unmatched.getOrDefault(element.getIdentifier(), List.of());
            if (candidates.isEmpty()) {
                added.add(element);
            } else {
                compare(candidates.remove(0), element);
            }
        }
        matchByName(unmatched.values().stream().flatMap(List::stream).toList(), added);
    }

    /** An action whose parameters have changed has another identifier, and is still the same action to its users. */
    private void matchByName(List<Element> gone, List<Element> added) {
        Map<String, List<Element>> goneByName = gone.stream().collect(Collectors.groupingBy(Element::toString));
        Map<String, List<Element>> addedByName = added.stream().collect(Collectors.groupingBy(Element::toString));
        Predicate<Element> paired = element -> goneByName
                                .getOrDefault(element.toString(), List.of())
                                .size()
                        == 1
                && addedByName.getOrDefault(element.toString(), List.of()).size() == 1;
        for (Element element : added) {
            if (paired.test(element)) {
                compare(
                        Objects.requireNonNull(goneByName.get(element.toString()))
                                .get(0),
                        element);
            } else {
                addElement(element, null, element);
            }
        }
        gone.stream().filter(paired.negate()).forEach(element -> addElement(element, element, null));
    }

    private static boolean isSame(Element one, Element other) {
        return Objects.equals(one.getIdentifier(), other.getIdentifier());
    }

    private void compare(Element earlier, Element later) {
        if (earlier instanceof Member before
                && later instanceof Member after
                && before.getMethod() != after.getMethod()
                && !(isSame(before, after) && describe(before).equals(describe(after)))) {
            addElement(later, earlier, later);
        }
        if (!earlier.hasEqualFacets(later)) {
            Map<String, InstalledFacet> before = facetsByType(earlier);
            facetsByType(later).forEach((type, now) -> {
                InstalledFacet was = before.remove(type);
                if (was == null || !was.describe().equals(now.describe())) {
                    addFacet(earlier, later, was, now);
                }
            });
            before.values().forEach(was -> addFacet(earlier, later, was, null));
        }
        match(childrenOf(earlier), childrenOf(later));
    }

    /** The key is the type's name, because after a bundle update the same facet type is a different class. */
    private static Map<String, InstalledFacet> facetsByType(Element element) {
        Map<String, InstalledFacet> facets = new TreeMap<>();
        element.getInstalledFacets()
                .forEach(each -> facets.put(each.facet().facetType().getName(), each));
        return facets;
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

    private void addElement(Element subject, @Nullable Element before, @Nullable Element after) {
        ModelDiff.Entry entry = new ModelDiff.Entry(
                ModelDiff.Kind.ELEMENT,
                subject.toString(),
                before == null ? null : describe(before),
                after == null ? null : describe(after));
        changes.add(new ElementChange(entry, before, after, null, null));
    }

    private void addFacet(Element before, Element after, @Nullable InstalledFacet was, @Nullable InstalledFacet now) {
        ModelDiff.Entry entry = new ModelDiff.Entry(
                ModelDiff.Kind.FACET,
                after.toString(),
                was == null ? null : was.describe(),
                now == null ? null : now.describe());
        changes.add(new ElementChange(
                entry, before, after, was == null ? null : was.facet(), now == null ? null : now.facet()));
    }
}
