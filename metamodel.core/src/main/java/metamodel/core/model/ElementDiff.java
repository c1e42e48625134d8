package metamodel.core.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import metamodel.api.ElementChange;
import metamodel.api.ModelDiff;
import metamodel.api.facets.AliasesFacet;
import metamodel.api.spec.Identifier;
import metamodel.api.spec.InstalledFacet;
import metamodel.core.work.Identity;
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

    /**
     * To its users, an action whose parameters have changed is still the same action, and a class that has moved is still
     * the same type if it has kept its object type.
     */
    private void matchByName(List<Element> gone, List<Element> added) {
        Map<String, List<Element>> goneByName = gone.stream()
                .collect(Collectors.groupingBy(each -> namesOf(each).get(0)));
        Map<String, List<Element>> addedByName = added.stream()
                .collect(Collectors.groupingBy(
                        each -> namesOf(each).stream()
                                .filter(goneByName::containsKey)
                                .findFirst()
                                .orElse(""),
                        LinkedHashMap::new,
                        Collectors.toList()));
        Set<Element> paired = Identity.newSet();
        addedByName.forEach((name, now) -> {
            List<Element> before = goneByName.getOrDefault(name, List.of());
            if (before.size() == 1 && now.size() == 1) {
                paired.addAll(List.of(before.get(0), now.get(0)));
                compare(before.get(0), now.get(0));
            }
        });
        added.stream().filter(each -> !paired.contains(each)).forEach(element -> addElement(element, null, element));
        gone.stream().filter(each -> !paired.contains(each)).forEach(element -> addElement(element, element, null));
    }

    /** Returns the names by which users know the element, its own first. */
    private static List<String> namesOf(Element element) {
        if (element instanceof Specification spec) {
            return Stream.concat(
                            Stream.of(spec.getObjectType()),
                            spec.lookupFacet(AliasesFacet.class).stream().flatMap(aliases -> aliases.values().stream()))
                    .toList();
        }
        return List.of(element.toString()
                .substring(element.getIdentifier().getClassName().length()));
    }

    private static List<String> parameterTypesOf(Member member) {
        return member.getMethod().getParameters().stream()
                .map(each -> each.getType().getName())
                .toList();
    }

    private static boolean isSame(Element one, Element other) {
        return Objects.equals(one.getIdentifier(), other.getIdentifier());
    }

    private void compare(Element earlier, Element later) {
        if (earlier instanceof Member before
                && later instanceof Member after
                && before.getMethod() != after.getMethod()
                && !(describe(before).equals(describe(after))
                        && parameterTypesOf(before).equals(parameterTypesOf(after)))) {
            addElement(later, earlier, later);
        } else if (earlier instanceof Specification && !isSame(earlier, later)) {
            ModelDiff.Entry moved =
                    new ModelDiff.Entry(ModelDiff.Kind.ELEMENT, later.toString(), "class " + earlier, "class " + later);
            changes.add(new ElementChange(moved, earlier, later, null, null));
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
