package conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import metamodel.api.PlainDomain;
import metamodel.api.Revision;
import metamodel.api.facets.PrototypeFacet;
import metamodel.api.spec.LayoutNode;
import metamodel.api.spec.Settings;
import org.junit.Test;

public class LayoutTest {
    private final Sample sample = new Sample(Peer.CAUSEWAY, "secman");
    private final Revision model = Domains.ENGINE.check(
            new PlainDomain(sample.inputs(), Peer.CAUSEWAY.classPath(), List.of()), Settings.EMPTY);

    /** A member, and its place: the titles of the tabs, field sets or menus that contain it. */
    private record Entry(String owner, String place, String kind, String id) {}

    private void collect(String owner, String place, LayoutNode node, List<Entry> entries) {
        String kind = node.kind().name().toLowerCase(Locale.ROOT);
        boolean member = List.of("property", "collection", "action").contains(kind);
        String service = node.attributes().get(LayoutNode.SERVICE);
        if (member) {
            entries.add(
                    service == null
                            ? new Entry(owner, place, kind, node.id())
                            : new Entry(
                                    model.getSpecification(service)
                                            .orElseThrow()
                                            .getObjectType(),
                                    place,
                                    "serviceAction",
                                    node.id()));
        }
        String step = member || kind.equals("menu_bar")
                ? node.id()
                : List.of("tab", "field_set", "menu").contains(kind) ? node.title() : "";
        node.children()
                .forEach(child -> collect(
                        owner, place.isEmpty() || step.isEmpty() ? place + step : place + "/" + step, child, entries));
    }

    /**
     * Tells whether the entry is a member of our model that Causeway shows too. Causeway adds members of its own, and
     * in production mode leaves prototyping actions out of an object's page.
     */
    private boolean isCompared(Entry entry) {
        return model.getSpecification(entry.owner)
                .or(() -> model.getSpecificationByObjectType(entry.owner))
                .flatMap(spec -> spec.getMember(entry.id))
                .filter(member -> entry.kind.equals("serviceAction") || !member.containsFacet(PrototypeFacet.class))
                .isPresent();
    }

    private Map<String, List<String>> byPlace(List<Entry> entries) {
        // Sort the actions by id: their order is decided by the viewer, and is not recorded.
        return entries.stream()
                .filter(this::isCompared)
                .sorted(Comparator.comparing(entry -> entry.kind.equals("action") ? entry.id : ""))
                .collect(Collectors.groupingBy(
                        entry -> entry.owner + " " + entry.place + " " + entry.kind,
                        TreeMap::new,
                        Collectors.mapping(Entry::id, Collectors.toList())));
    }

    @Test
    public void theLayoutsAndMenusOfTheSecurityModuleAreThoseOfCauseway() {
        List<Entry> ours = new ArrayList<>();
        model.getSpecifications().stream()
                .filter(spec -> spec.getBeanSort().isDomainObject())
                .forEach(spec -> collect(spec.getFullIdentifier(), "", spec.getLayout(""), ours));
        model.getMenuBars().forEach(bar -> collect("", "", bar, ours));
        Map<String, List<String>> theirs = byPlace(Io.read(sample.recordedLayouts())
                .lines()
                .map(line -> line.split("\t", -1))
                .map(fields -> new Entry(fields[0], fields[1], fields[2], fields[3]))
                .toList());

        assertThat(theirs).hasSizeGreaterThan(40);
        assertThat(byPlace(ours).entrySet()).containsExactlyInAnyOrderElementsOf(theirs.entrySet());
    }
}
