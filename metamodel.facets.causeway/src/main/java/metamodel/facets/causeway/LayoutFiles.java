package metamodel.facets.causeway;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.facets.DescribedAsFacet;
import metamodel.api.facets.HiddenFacet;
import metamodel.api.facets.MemberOrderFacet;
import metamodel.api.facets.MultiLineFacet;
import metamodel.api.facets.NamedFacet;
import metamodel.api.spec.Deficiency;
import metamodel.api.spec.Facet;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spec.ObjectMember;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.Where;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.Names;
import metamodel.api.spi.ObjectSpecificationPostProcessor;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/**
 * Lays out a domain object by the nearest {@code layout.xml} in its class hierarchy, as Causeway does when it starts. The
 * file decides the order, and overrides the annotations; a {@code layout.fallback.xml} only fills in what they leave open.
 */
@Component(property = "service.ranking:Integer=10")
@Convention(phase = FacetProcessingOrder.LAYOUT, models = Causeway.MODEL)
@Rule(id = "malformed-layout", description = "A layout file is well-formed XML.")
public final class LayoutFiles implements ObjectSpecificationPostProcessor {
    private static final String FALLBACK = ".layout.fallback.xml";

    @Override
    public void postProcess(ObjectSpecification spec, Context context) {
        if (!spec.getBeanSort().isDomainObject()) {
            return;
        }
        for (ClassInfo type = spec.getClassInfo();
                type.getSuperclass().isPresent();
                type = type.getSuperclass().get()) {
            for (String suffix : List.of(".layout.xml", FALLBACK)) {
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
            spec.streamMembers().forEach(member -> {
                LayoutFile.Entry entry = file.entries().get(member.getId());
                if (entry != null) {
                    member.addFacet(new MemberOrderFacet(entry.group(), String.valueOf(entry.position()), false));
                    applyValues(member, entry.values(), !fileName.endsWith(FALLBACK));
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

    /** A member that the file leaves out follows those that it lists, but an action stays beside what it is associated with. */
    private static void placeLast(ObjectMember member, LayoutFile file) {
        member.lookupFacet(MemberOrderFacet.class)
                .filter(order -> !(member instanceof ObjectAction)
                        || !(file.fieldSets().contains(order.group())
                                || isAssociation(member.getOwner(), order.group())))
                .ifPresent(order -> member.addFacet(new MemberOrderFacet(
                        order.group(), (file.entries().size() + 1) + "." + order.sequence(), false)));
    }

    private static boolean isAssociation(ObjectSpecification owner, String id) {
        return owner.getProperty(id).isPresent() || owner.getCollection(id).isPresent();
    }

    private static void applyValues(ObjectMember member, Map<String, String> values, boolean overrides) {
        List<Facet> facets = new ArrayList<>();
        Function<String, Optional<String>> value =
                key -> Optional.ofNullable(values.get(key)).filter(text -> !text.isEmpty());
        value.apply("describedAs").ifPresent(text -> facets.add(new DescribedAsFacet(text)));
        value.apply("multiLine")
                .filter(lines -> lines.matches("[2-9]|[1-9][0-9]{1,3}"))
                .ifPresent(lines -> facets.add(new MultiLineFacet(Integer.parseInt(lines))));
        value.apply("hidden")
                .map(place -> place.replace("ANYWHERE", "EVERYWHERE"))
                .ifPresent(place -> Stream.of(Where.values())
                        .filter(where -> where.name().equals(place))
                        .forEach(where -> facets.add(new HiddenFacet(where))));
        facets.stream()
                .filter(facet -> overrides || !member.containsFacet(facet.facetType()))
                .forEach(member::addFacet);
        value.apply("named")
                .filter(name -> overrides || member.getName().equals(Names.natural(member.getId())))
                .ifPresent(name -> member.addFacet(new NamedFacet(name)));
    }
}
