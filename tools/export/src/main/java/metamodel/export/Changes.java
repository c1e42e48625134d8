package metamodel.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import metamodel.api.ElementChange;
import metamodel.api.ModelDiff;
import metamodel.api.Revision;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.facets.LayoutFacet;
import metamodel.api.facets.MemberOrderFacet;
import metamodel.api.facets.MenuBarsFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.Facet;
import metamodel.api.spec.FacetHolder;
import metamodel.api.spec.ObjectActionParameter;
import metamodel.api.spec.ObjectMember;
import metamodel.api.spec.ObjectSpecification;

/**
 * What differs between two builds of a domain, in the domain's words, for a {@link DiffFormat} to write. A change to a member
 * that several types inherit, or have from one mixin, counts once.
 *
 * @since 1.2
 */
public final class Changes {
    private final Revision earlier;
    private final Revision later;
    private final List<Change> all = new ArrayList<>();

    /** The changes to members, by their words and the method that the member comes from. */
    private final Map<List<Object>, List<Owned>> ofMembers = new LinkedHashMap<>();

    private final Set<String> layoutsSeen = new HashSet<>();

    private record Owned(Change change, ObjectMember member) {
        /** The type that declares a member names it best, and a mixin worst. */
        int rank() {
            ObjectSpecification owner = member.getOwner();
            return owner.getBeanSort() == BeanSort.MIXIN
                    ? 2
                    : member.getMethod().getDeclaringClass().getName().equals(owner.getFullIdentifier()) ? 0 : 1;
        }
    }

    private Changes(Revision earlier, Revision later) {
        this.earlier = earlier;
        this.later = later;
    }

    /** Returns every change but those of the bundles, jars and folders themselves. */
    public static Changes between(Revision earlier, Revision later) {
        ModelDiff diff = later.diff(earlier);
        return of(
                diff.entries().stream()
                        .filter(entry -> entry.kind() != ModelDiff.Kind.BUNDLE)
                        .toList(),
                earlier,
                later);
    }

    /** Returns the changes that some entries of {@code later.diff(earlier)} stand for. */
    public static Changes of(List<ModelDiff.Entry> entries, Revision earlier, Revision later) {
        Changes changes = new Changes(earlier, later);
        Set<ModelDiff.Entry> wanted = new HashSet<>(entries);
        later.changesSince(earlier).stream()
                .filter(change -> wanted.contains(change.entry()))
                .collect(Collectors.groupingBy(
                        change -> change.entry().subject().split("\\[", -1)[0],
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .forEach(changes::addThoseOfOneMember);
        changes.ofMembers.values().forEach(changes::addOnce);
        entries.stream()
                .filter(entry -> entry.kind() != ModelDiff.Kind.ELEMENT && entry.kind() != ModelDiff.Kind.FACET)
                .forEach(entry -> changes.all.add(ofVerdict(entry)));
        changes.all.sort(Comparator.comparing(Change::subject));
        return changes;
    }

    private static Change ofVerdict(ModelDiff.Entry entry) {
        String text = Objects.requireNonNullElse(entry.before(), String.valueOf(entry.after()));
        String kind = text.startsWith("warning: ") ? "" : Text.of(entry.kind()) + ": ";
        return new Change(
                Change.Sign.of(entry.before(), entry.after()),
                entry.subject(),
                (entry.before() == null ? "new " : entry.kind() == ModelDiff.Kind.BUNDLE ? "removed " : "fixed ")
                        + kind
                        + text);
    }

    /** Takes the changes to one type itself, or to one member and its parameters. */
    private void addThoseOfOneMember(List<ElementChange> changes) {
        BreakingChanges breaking = new BreakingChanges(later);
        boolean otherParameters = changes.stream().anyMatch(BreakingChanges::hasOtherParameters);
        for (ElementChange change : changes) {
            FacetHolder element = Objects.requireNonNull(change.after() == null ? change.before() : change.after());
            if (isOfLayout(change)) {
                addLayoutOf(change, element);
            } else if (!(otherParameters && element instanceof ObjectActionParameter)) {
                ElementChanges.of(change, changes.size() == 1)
                        .forEach(worded -> add(worded.breaking(breaking.judge(change, worded)), element));
            }
        }
    }

    private static boolean isOf(ElementChange change, Class<? extends Facet> kind) {
        return kind.isInstance(change.facetBefore()) || kind.isInstance(change.facetAfter());
    }

    /** A layout file numbers the members, so moving one gives all that follow another sequence. */
    private static boolean isOfLayout(ElementChange change) {
        return isOf(change, LayoutFacet.class)
                || isOf(change, MenuBarsFacet.class)
                || (isOf(change, MemberOrderFacet.class)
                        && Stream.of(change.facetBefore(), change.facetAfter())
                                .noneMatch(facet -> facet instanceof MemberOrderFacet order && order.stated()));
    }

    private void addLayoutOf(ElementChange change, FacetHolder element) {
        boolean menus = isOf(change, MenuBarsFacet.class);
        String subject = menus ? "" : element.getIdentifier().getClassName();
        if (!layoutsSeen.add(subject)) {
            return;
        }
        List<Change> moves = menus
                ? LayoutChanges.ofMenus(earlier, later)
                : LayoutChanges.ofPage(typeOf(Objects.requireNonNull(change.before())), typeOf(element));
        all.addAll(moves);
        if (moves.isEmpty() && !isOf(change, MemberOrderFacet.class)) {
            all.add(new Change(
                    Change.Sign.CHANGED,
                    subject,
                    menus
                            ? "the file of the menus has changed, and no action has moved"
                            : "a layout file has changed, and no member has moved in the default layout"));
        }
    }

    private static ObjectSpecification typeOf(FacetHolder element) {
        return element instanceof ObjectMember member ? member.getOwner() : (ObjectSpecification) element;
    }

    private void add(Change change, FacetHolder element) {
        FacetHolder holder = element instanceof ObjectActionParameter parameter ? parameter.getAction() : element;
        if (holder instanceof ObjectMember member) {
            MethodInfo method = member.getMethod();
            int parameter = element instanceof ObjectActionParameter each ? each.getNumber() : -1;
            ofMembers
                    .computeIfAbsent(
                            List.of(method.getDeclaringClass().getName(), method.toString(), parameter, change.words()),
                            first -> new ArrayList<>())
                    .add(new Owned(change, member));
        } else {
            all.add(change);
        }
    }

    private void addOnce(List<Owned> alike) {
        Owned first = Collections.min(alike, Comparator.comparingInt(Owned::rank));
        all.add(new Change(
                first.change.sign(),
                first.change.subject(),
                first.change.words(),
                alike.stream()
                        .map(each -> each.change.breaks())
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null),
                alike.stream()
                        .filter(each -> each != first && each.rank() < 2)
                        .map(each -> each.member.getOwner().getFullIdentifier())
                        .toList()));
    }

    List<Change> list() {
        return all;
    }

    /** Returns how many changes there are. */
    public int count() {
        return all.size();
    }

    /** Returns the changes as {@link DiffFormat#TEXT}. */
    @Override
    public String toString() {
        return DiffFormat.textOf(this);
    }

    /** Returns how many of them break stored data or clients. */
    public int countBreaking() {
        return (int) all.stream().filter(change -> change.breaks() != null).count();
    }
}
