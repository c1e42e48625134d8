package metamodel.facets.defaults.members;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import metamodel.api.classfile.AnnotationInfo;
import metamodel.api.facets.ActionSemanticsFacet;
import metamodel.api.facets.ChoicesFromFacet;
import metamodel.api.facets.PrototypeFacet;
import metamodel.api.spec.FeatureType;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessMethodContext;
import metamodel.facets.defaults.Hints;
import metamodel.facets.defaults.Isis;
import metamodel.facets.defaults.layout.Layouts;
import org.osgi.service.component.annotations.Component;

/** Reads {@code @Action}. An action's semantics default to {@code NON_IDEMPOTENT}. */
@Component
@Convention(
        phase = FacetProcessingOrder.MEMBER_MODELLING,
        models = Isis.SHARED,
        aliases = Isis.FACETS + "actions.action.ActionAnnotationFacetFactory")
public final class ActionAnnotation implements FacetFactory {
    private static final PrototypeFacet PROTOTYPE = new PrototypeFacet();
    private static final ActionSemanticsFacet SAFE = new ActionSemanticsFacet(ActionSemanticsFacet.Semantics.SAFE);
    private static final ActionSemanticsFacet UNSTATED =
            new ActionSemanticsFacet(ActionSemanticsFacet.Semantics.NON_IDEMPOTENT);
    private static final Map<String, ActionSemanticsFacet> SEMANTICS = Stream.of(
                    ActionSemanticsFacet.Semantics.values())
            .collect(Collectors.toMap(Enum::name, ActionSemanticsFacet::new));

    @Override
    public void process(ProcessMethodContext context) {
        boolean action = context.getFeatureType() == FeatureType.ACTION;
        if (!action && !context.isMixinMain()) {
            return;
        }
        Optional<AnnotationInfo> found = context.getAnnotation(Isis.ACTION);
        if (action) {
            // A mixin with @Property or @Collection has its method called just to read the value, so the action counts
            // as safe whatever semantics it declares.
            boolean read = context.isMixinMain()
                    && (context.getAnnotation(Isis.PROPERTY).isPresent()
                            || context.getAnnotation(Isis.COLLECTION).isPresent());
            context.addFacet(
                    read
                            ? SAFE
                            : found.flatMap(annotation -> annotation.getString("semantics"))
                                    .map(SEMANTICS::get)
                                    .orElse(UNSTATED));
        }
        found.ifPresent(annotation -> {
            Layouts.addHidden(context, annotation);
            MemberAttributes.addElementType(context, annotation);
            if (annotation.getString("restrictTo").filter("PROTOTYPING"::equals).isPresent()) {
                context.addFacet(PROTOTYPE);
            }
            annotation
                    .getString("choicesFrom")
                    .or(() -> annotation.getString("associateWith"))
                    .ifPresent(member -> context.addFacet(new ChoicesFromFacet(member)));
            Hints.addFrom(context, annotation);
        });
    }
}
