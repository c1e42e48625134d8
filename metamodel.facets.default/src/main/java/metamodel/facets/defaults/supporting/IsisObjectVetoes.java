package metamodel.facets.defaults.supporting;

import metamodel.api.classfile.MethodInfo;
import metamodel.api.facets.DisablingFacet;
import metamodel.api.facets.ImperativeFacet;
import metamodel.api.facets.Interaction;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessClassContext;
import metamodel.facets.defaults.Isis;
import metamodel.facets.defaults.ReturnType;
import metamodel.facets.defaults.Signatures;
import metamodel.facets.defaults.SupportingMethods;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** {@code disabled(Identifier.Type)} disables an object's members, and {@code validate()} checks it as a whole. */
@Component
@Convention(
        phase = FacetProcessingOrder.SUPPORTING_METHODS,
        models = "object-vetoes",
        aliases = {
            Isis.FACETS + "object.disabled.method.DisabledObjectFacetViaMethodFactory",
            Isis.FACETS + "object.validating.validateobject.method.ValidateObjectFacetMethodFactory"
        })
public final class IsisObjectVetoes implements FacetFactory {
    private record DisabledMethod(MethodInfo method) implements DisablingFacet, ImperativeFacet {
        @Override
        public @Nullable String disables(Interaction interaction) {
            String kind = interaction.getElement() instanceof ObjectAction ? "ACTION" : "PROPERTY_OR_COLLECTION";
            Object constant =
                    ImperativeFacet.elementsOf(interaction
                                    .load(Signatures.parameterTypes(method).get(0))
                                    .getEnumConstants())
                            .stream()
                            .filter(each -> ((Enum<?>) each).name().equals(kind))
                            .findFirst()
                            .orElseThrow();
            return callForText(interaction, constant);
        }
    }

    @Override
    public void process(ProcessClassContext context) {
        if (!context.isExcluded("DisabledObjectFacetViaMethodFactory")
                && !context.findMethods("disabled").isEmpty()) {
            SupportingMethods.claim(
                            context,
                            ReturnType.TEXT,
                            "disabled",
                            context.getCls().resolve(Isis.APPLIB + "Identifier$Type"))
                    .map(DisabledMethod::new)
                    .ifPresent(context::addFacet);
        }
        if (!context.isExcluded("ValidateObjectFacetMethodFactory")) {
            SupportingMethods.claim(context, ReturnType.TEXT, "validate")
                    .map(ValidateMethods.ValidateMethod::new)
                    .ifPresent(context::addFacet);
        }
    }
}
