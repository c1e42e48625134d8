package metamodel.core.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import metamodel.api.classfile.SourceLocation;
import metamodel.api.spec.Deficiency;
import metamodel.api.spec.DeficiencyFacet;
import metamodel.api.spec.Identifier;
import metamodel.core.link.Membership;
import org.jspecify.annotations.Nullable;

/** Turns the findings of one model into deficiencies, by giving each its severity and its line. */
final class Findings {
    private static final Comparator<Deficiency> REPORT_ORDER = Comparator.<Deficiency, String>comparing(
                    each -> each.element().getClassName())
            .thenComparingInt(
                    each -> each.location() == null ? 0 : each.location().line())
            .thenComparing(Deficiency::ruleId)
            .thenComparing(Deficiency::element)
            .thenComparing(Deficiency::message);

    private final Model model;
    private final Map<Element, Kept> byElement = new LinkedHashMap<>();
    private final Set<Deficiency> ofAbsentTypes = new LinkedHashSet<>();

    /** The deficiencies of one element. A rule that raises one twice gets it once. */
    private static final class Kept {
        final Map<List<Object>, Deficiency> all = new LinkedHashMap<>(2);

        @Nullable
        DeficiencyFacet facet;

        DeficiencyFacet facet() {
            if (facet == null) {
                facet = new DeficiencyFacet(List.copyOf(all.values()));
            }
            return facet;
        }
    }

    Findings(Model model) {
        this.model = model;
    }

    void judge(Finding found) {
        if (found.type() != null) {
            judge(found, model.of(found.type()).elementAt(found.position()), found.subject(), found.message());
            return;
        }
        SourceLocation place = Objects.requireNonNull(found.place());
        Specification spec = (Specification)
                model.getSpecification(found.subject().getClassName()).orElse(null);
        model.rules()
                .severityOf(found.by().ruleId(), "", found.severity())
                .filter(counted -> spec == null
                        || !spec.isDeclaredInGuest()
                        || model.getFiles().containsKey(place.path()))
                .map(counted -> new Deficiency(
                        found.by().ruleId(), counted, found.subject(), found.message(), place, found.by()))
                .ifPresent(deficiency -> keep(spec, deficiency));
    }

    private void judge(Finding found, Element element, Identifier subject, String message) {
        Specification spec = element.specification();
        if (!model.loads(spec.key()) && !spec.isReached()) {
            return; // it is checked with the other classes that the application does not load
        }
        Optional<Reach.Route> route = model.routeTo(spec);
        if (spec.membership() == Membership.LIBRARY) {
            route.ifPresent(way -> judge(
                    found,
                    model.of(way.owner()),
                    startOf(way),
                    startOf(way) + " leads the framework to a library class that it refuses: "
                            + message.lines().findFirst().orElse("") + "\n" + howToAvoidAType()));
            return;
        }
        String rule = found.by().ruleId();
        // The fix for a class that was only pulled in is often in the member that leads to it.
        String origin = route.filter(way -> way.steps() > 0)
                .map(way -> "\n" + startOf(way) + " leads the framework to this class; to leave it out, "
                        + howToAvoidAType())
                .orElse("");
        model.rules()
                .severityOf(rule, found.fault(), found.severity())
                .filter(counted -> !element.isDeclaredInGuest())
                .map(counted -> new Deficiency(
                        rule,
                        counted,
                        subject,
                        message + origin + model.rules().noteOn(rule, found.fault(), found.severity()),
                        element.locate(subject).orElse(null),
                        found.by()))
                .ifPresent(deficiency -> keep(element, deficiency));
    }

    private Identifier startOf(Reach.Route way) {
        TypeState owner = model.of(way.owner()).state();
        return way.mention() < 0
                ? owner.identifier()
                : owner.links().mentions().get(way.mention()).from();
    }

    private String howToAvoidAType() {
        return model.getRelease().getList("exclusion-annotation").stream()
                .findFirst()
                .map(name -> "annotate the method with @" + name + ", or give it another type")
                .orElse("give the method another type");
    }

    void keep(@Nullable Element element, Deficiency deficiency) {
        if (element == null) {
            ofAbsentTypes.add(deficiency);
        } else {
            Kept kept = byElement.computeIfAbsent(element, none -> new Kept());
            kept.all.putIfAbsent(List.of(deficiency.ruleId(), deficiency.element(), deficiency.message()), deficiency);
            kept.facet = null;
        }
    }

    @Nullable
    DeficiencyFacet facetOf(Element element) {
        Kept kept = byElement.get(element);
        return kept == null ? null : kept.facet();
    }

    /** Returns them all, in the order of a report. */
    List<Deficiency> all() {
        List<Deficiency> all = new ArrayList<>(ofAbsentTypes);
        byElement.values().forEach(kept -> all.addAll(kept.facet().deficiencies()));
        all.sort(REPORT_ORDER);
        return all;
    }
}
