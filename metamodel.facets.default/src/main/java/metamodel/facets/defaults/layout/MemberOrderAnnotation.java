package metamodel.facets.defaults.layout;

import metamodel.api.facets.MemberOrderFacet;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessMethodContext;
import metamodel.facets.defaults.Isis;
import org.osgi.service.component.annotations.Component;

/** Reads {@code @MemberOrder}, and {@code @Action(associateWith)}, which overrides it. */
@Component
@Convention(
        phase = FacetProcessingOrder.LAYOUT,
        models = "member-order",
        aliases = Isis.FACETS + "members.order.annotprop.MemberOrderFacetFactory")
public final class MemberOrderAnnotation implements FacetFactory {
    @Override
    public void process(ProcessMethodContext context) {
        context.getAnnotation(Isis.ANNOTATION + "MemberOrder")
                .ifPresent(order -> context.addFacet(new MemberOrderFacet(
                        order.getString("name").orElse(""),
                        order.getString("sequence").orElse(""),
                        true)));
        context.getAnnotation(Isis.ACTION)
                .ifPresent(action -> action.getString("associateWith")
                        .ifPresent(member -> context.addFacet(new MemberOrderFacet(
                                member,
                                action.getString("associateWithSequence").orElse("1"),
                                false))));
    }
}
