package metamodel.facets.defaults.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import metamodel.api.facets.ChoicesFromFacet;
import metamodel.api.facets.DescribedAsFacet;
import metamodel.api.facets.DynamicNameFacet;
import metamodel.api.facets.HiddenFacet;
import metamodel.api.facets.HidingFacet;
import metamodel.api.facets.Interaction;
import metamodel.api.facets.MemberOrderFacet;
import metamodel.api.facets.MultiLineFacet;
import metamodel.api.facets.NamedFacet;
import metamodel.api.facets.PrototypeFacet;
import metamodel.api.spec.FacetHolder;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spec.ObjectMember;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.Trait;
import metamodel.api.spec.Where;
import org.jspecify.annotations.Nullable;

/**
 * Adds the facets by which a layout file overrides a type's annotations.
 *
 * <p>Causeway applies the default layout file at startup, so that file replaces the members' static facets. Isis
 * applies a file only when it shows an object, and so does Causeway for a variant. In those cases the static facets
 * stay as they are, and dynamic facets hide or rename the members of each object.
 */
final class LayoutOverrides {
    private LayoutOverrides() {}

    private record HiddenByFile(Grids grids) implements HidingFacet {
        @Override
        public @Nullable String hides(Interaction interaction) {
            return entryOf(interaction, grids)
                    .flatMap(LayoutOverrides::hiddenOf)
                    .filter(where -> where.includes(interaction.getWhere()))
                    .map(where -> "Hidden")
                    .orElse(null);
        }

        @Override
        public String toString() {
            return "hidden where its layout file says so";
        }
    }

    private record NamedByFile(Grids grids) implements DynamicNameFacet {
        @Override
        public @Nullable String name(Interaction interaction) {
            return entryOf(interaction, grids)
                    .flatMap(entry -> entry.find("named"))
                    .orElse(null);
        }

        @Override
        public String toString() {
            return "named by its layout file";
        }
    }

    private static Optional<XmlElement> entryOf(Interaction interaction, Grids grids) {
        ObjectMember member = (ObjectMember) interaction.getElement();
        return grids.gridOf(grids.variantOf(interaction))
                .flatMap(grid -> grid.all(member.getFeatureType().name().toLowerCase(Locale.ROOT))
                        .filter(entry -> entry.get("id").equals(member.getId()))
                        .findFirst());
    }

    static void apply(ObjectSpecification spec, Grids grids) {
        boolean atStart = spec.getMetaModel().getRelease().has(Trait.LAYOUT_FILES);
        grids.byVariant()
                .forEach((variant, file) -> file.content().ifPresent(grid -> {
                    if (atStart && variant.isEmpty()) {
                        applyAtStart(spec, grid);
                    } else {
                        grid.all()
                                .forEach(entry -> PageBuilder.memberOf(entry, spec)
                                        .ifPresent(member -> applyWhenShown(member, entry, grids)));
                    }
                }));
    }

    private static void applyWhenShown(ObjectMember member, XmlElement entry, Grids grids) {
        if (hiddenOf(entry).isPresent() && !member.containsFacet(HiddenByFile.class)) {
            member.addFacet(new HiddenByFile(grids));
        }
        if (entry.find("named").isPresent() && !member.containsFacet(DynamicNameFacet.class)) {
            member.addFacet(new NamedByFile(grids));
        }
    }

    private static void applyAtStart(ObjectSpecification spec, XmlElement grid) {
        grid.all("domainObject").forEach(header -> describe(spec, header));
        // Causeway leaves prototyping actions out of the layout, because it does not show them in production.
        List<ObjectMember> left = spec.streamMembers()
                .filter(member -> !member.containsFacet(PrototypeFacet.class))
                .collect(Collectors.toCollection(ArrayList::new));
        int all = left.size();
        grid.all()
                .forEach(parent -> parent.children()
                        .forEach(entry -> PageBuilder.memberOf(entry, spec)
                                .filter(left::remove)
                                .ifPresent(member -> {
                                    member.addFacet(new MemberOrderFacet(
                                            parent.name().equals("fieldSet")
                                                    ? LayoutFile.fieldSetIdOf(parent)
                                                    : parent.get("id"),
                                            String.valueOf(all - left.size()),
                                            false));
                                    describe(member, entry);
                                    entry.find("multiLine")
                                            .filter(lines -> lines.matches("[2-9]|[1-9][0-9]{1,3}"))
                                            .ifPresent(lines ->
                                                    member.addFacet(new MultiLineFacet(Integer.parseInt(lines))));
                                    hiddenOf(entry).map(HiddenFacet::new).ifPresent(member::addFacet);
                                })));
        left.forEach(member -> placeLast(member, grid, all - left.size() + 1));
    }

    static void describe(FacetHolder element, XmlElement entry) {
        entry.find("named").map(NamedFacet::new).ifPresent(element::addFacet);
        entry.find("describedAs").map(DescribedAsFacet::new).ifPresent(element::addFacet);
    }

    private static Optional<Where> hiddenOf(XmlElement entry) {
        String place = entry.get("hidden").replace("ANYWHERE", "EVERYWHERE");
        return Stream.of(Where.values())
                .filter(where -> where.name().equals(place))
                .findFirst();
    }

    /** Orders a member that the file does not list after all the members that it does list. */
    private static void placeLast(ObjectMember member, XmlElement grid, int position) {
        member.lookupFacet(MemberOrderFacet.class)
                .filter(order -> !keepsItsPlace(member, order.group(), grid))
                .ifPresent(order ->
                        member.addFacet(new MemberOrderFacet(order.group(), position + "." + order.sequence(), false)));
    }

    /**
     * Tells whether an unlisted member keeps its own sequence. An action does if it is associated with a property or
     * collection. A member of the group {@code metadata} does if the file has no field set with that id.
     */
    private static boolean keepsItsPlace(ObjectMember member, String group, XmlElement grid) {
        ObjectSpecification owner = member.getOwner();
        return member instanceof ObjectAction
                ? owner.getProperty(group).isPresent()
                        || owner.getCollection(group).isPresent()
                        || (group.isEmpty() && member.containsFacet(ChoicesFromFacet.class))
                : group.equals("metadata")
                        && grid.all("fieldSet")
                                .noneMatch(fieldSet -> fieldSet.get("id").equals(group));
    }
}
