package metamodel.facets.causeway;

import java.util.List;
import java.util.Map;
import metamodel.api.facets.DigitsFacet;
import metamodel.api.facets.HiddenFacet;
import metamodel.api.facets.HintsFacet;
import metamodel.api.facets.MandatoryFacet;
import metamodel.api.facets.MemberOrderFacet;
import metamodel.api.spec.FeatureType;
import metamodel.api.spec.Where;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessContext;
import metamodel.api.spi.ProcessMethodContext;
import metamodel.api.spi.ProcessParameterContext;
import org.osgi.service.component.annotations.Component;

/** Reads what Causeway's annotations say and those of Isis do not: sequences, field sets and decimal digits. */
@Component(property = "service.ranking:Integer=10")
@Convention(phase = FacetProcessingOrder.LAYOUT, models = Causeway.MODEL)
public final class CausewayAnnotations implements FacetFactory {
    private static final List<String> LAYOUTS =
            List.of(Causeway.PROPERTY + "Layout", Causeway.ACTION + "Layout", Causeway.COLLECTION + "Layout");

    @Override
    public void process(ProcessMethodContext context) {
        for (String type : LAYOUTS) {
            context.getAnnotation(type).ifPresent(layout -> {
                String group = layout.getString("fieldSetId")
                        .or(() -> layout.getString("fieldSetName"))
                        .filter(name -> !name.equals("__infer"))
                        .or(() -> layout.getString("associateWith"))
                        .orElse("");
                String sequence = layout.getString("sequence").orElse("");
                if (!group.isEmpty() || !sequence.isEmpty()) {
                    context.addFacet(new MemberOrderFacet(group, sequence, true));
                }
            });
        }
        if (context.isMixinMain() && isNeverContributed(context)) {
            HintsFacet.appendTo(context.getFacetHolder(), Map.of("contributed", "AS_NEITHER"));
        }
        if (context.getFeatureType() == FeatureType.PROPERTY) {
            addDigits(context);
            context.getAnnotation("javax.xml.bind.annotation.XmlElement").ifPresent(element -> {
                if (context.getFacetHolder()
                        .lookupFacet(MandatoryFacet.class)
                        .filter(facet -> !facet.statedBy().isEmpty())
                        .isEmpty()) {
                    context.addFacet(
                            new MandatoryFacet(element.getBoolean("required").orElse(false), "@XmlElement"));
                }
            });
        }
    }

    /** It is always hidden, or is declared a property or collection and cannot be read as one. */
    private static boolean isNeverContributed(ProcessMethodContext main) {
        return main.getFacetHolder()
                        .lookupFacet(HiddenFacet.class)
                        .filter(hidden -> hidden.where() == Where.EVERYWHERE)
                        .isPresent()
                || (main.getFeatureType() == FeatureType.ACTION
                        && (main.getAnnotation(Causeway.PROPERTY).isPresent()
                                || main.getAnnotation(Causeway.COLLECTION).isPresent()));
    }

    @Override
    public void processParams(ProcessParameterContext context) {
        addDigits(context);
    }

    private static void addDigits(ProcessContext context) {
        context.getAnnotation(Causeway.ANNOTATION + "ValueSemantics")
                .filter(semantics -> semantics.getInt("maxTotalDigits").isPresent()
                        || semantics.getInt("maxFractionalDigits").isPresent())
                .ifPresent(semantics -> context.addFacet(new DigitsFacet(
                        semantics.getInt("maxTotalDigits").orElse(-1),
                        semantics.getInt("maxFractionalDigits").orElse(-1),
                        "@ValueSemantics")));
    }
}
