package metamodel.facets.causeway;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.facets.ChoicesFromFacet;
import metamodel.api.facets.DescribedAsFacet;
import metamodel.api.facets.HiddenFacet;
import metamodel.api.facets.MemberOrderFacet;
import metamodel.api.facets.MultiLineFacet;
import metamodel.api.facets.NamedFacet;
import metamodel.api.facets.PrototypeFacet;
import metamodel.api.spec.Deficiency;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spec.ObjectMember;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.Where;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ObjectSpecificationPostProcessor;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/**
 * Lays out a domain object by the nearest {@code layout.xml} in its class hierarchy, as Causeway does when it starts. The
 * file decides the order and overrides the annotations, and so does a {@code layout.fallback.xml} where it is the only one.
 */
@Component(property = "service.ranking:Integer=10")
@Convention(phase = FacetProcessingOrder.LAYOUT, models = "layout-files")
@Rule(id = "malformed-layout", description = "A layout file is well-formed XML.")
public final class LayoutFiles implements ObjectSpecificationPostProcessor {

    @Override
    public void postProcess(ObjectSpecification spec, Context context) {
        if (!spec.getBeanSort().isDomainObject()) {
            return;
        }
        for (ClassInfo type = spec.getClassInfo();
                type.getSuperclass().isPresent();
                type = type.getSuperclass().get()) {
            for (String suffix : List.of(".layout.xml", ".layout.fallback.xml")) {
                Optional<String> xml = type.getResource(suffix);
                if (xml.isPresent()) {
                    apply(spec, xml.get(), type.getSimpleName() + suffix);
                    return;
                }
            }
        }
    }

    private static void apply(ObjectSpecification spec, String xml, String fileName) {
        try {
            LayoutFile file = LayoutFile.parse(xml);
            // Causeway lays out only the actions that it shows in production.
            spec.streamMembers()
                    .filter(member -> !member.containsFacet(PrototypeFacet.class))
                    .forEach(member -> {
                        LayoutFile.Entry entry = file.entries().get(member.getId());
                        if (entry != null) {
                            member.addFacet(
                                    new MemberOrderFacet(entry.group(), String.valueOf(entry.position()), false));
                            applyValues(member, entry.values());
                        } else {
                            placeLast(member, file);
                        }
                    });
        } catch (XMLStreamException e) {
            // A warning, because Causeway starts all the same, with the default layout.
            spec.addDeficiency(
                    spec.getIdentifier(),
                    Deficiency.Severity.WARNING,
                    spec.getFullIdentifier() + " has the layout " + fileName + ", which cannot be read\n"
                            + String.valueOf(e.getMessage()).replace('\n', ' '));
        }
    }

    /** A member that the file leaves out follows those that it lists. */
    private static void placeLast(ObjectMember member, LayoutFile file) {
        member.lookupFacet(MemberOrderFacet.class)
                .filter(order -> !keepsItsPlace(member, order.group(), file))
                .ifPresent(order -> member.addFacet(new MemberOrderFacet(
                        order.group(), (file.entries().size() + 1) + "." + order.sequence(), false)));
    }

    /** An action stays beside what it is associated with, and metadata is not moved into another field set. */
    private static boolean keepsItsPlace(ObjectMember member, String group, LayoutFile file) {
        return member instanceof ObjectAction
                ? isAssociation(member.getOwner(), group)
                        || (group.isEmpty() && member.containsFacet(ChoicesFromFacet.class))
                : group.equals("metadata") && !file.fieldSets().contains(group);
    }

    private static boolean isAssociation(ObjectSpecification owner, String id) {
        return owner.getProperty(id).isPresent() || owner.getCollection(id).isPresent();
    }

    private static void applyValues(ObjectMember member, Map<String, String> values) {
        Function<String, Optional<String>> value =
                key -> Optional.ofNullable(values.get(key)).filter(text -> !text.isEmpty());
        value.apply("named").map(NamedFacet::new).ifPresent(member::addFacet);
        value.apply("describedAs").map(DescribedAsFacet::new).ifPresent(member::addFacet);
        value.apply("multiLine")
                .filter(lines -> lines.matches("[2-9]|[1-9][0-9]{1,3}"))
                .ifPresent(lines -> member.addFacet(new MultiLineFacet(Integer.parseInt(lines))));
        value.apply("hidden")
                .map(place -> place.replace("ANYWHERE", "EVERYWHERE"))
                .ifPresent(place -> Stream.of(Where.values())
                        .filter(where -> where.name().equals(place))
                        .forEach(where -> member.addFacet(new HiddenFacet(where))));
    }
}
