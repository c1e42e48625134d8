package metamodel.facets.defaults.supporting;

import java.util.List;
import java.util.Set;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.facets.ChoicesFacet;
import metamodel.api.facets.ImperativeFacet;
import metamodel.api.facets.Interaction;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessMethodContext;
import metamodel.api.spi.ProcessParameterContext;
import metamodel.facets.defaults.Getters;
import metamodel.facets.defaults.Isis;
import metamodel.facets.defaults.ReturnType;
import metamodel.facets.defaults.SupportingMethods;
import org.osgi.service.component.annotations.Component;

/** {@code choicesGenre()} offers the values for a property, and {@code choices0Lend} for a parameter. */
@Component
@Convention(
        phase = FacetProcessingOrder.SUPPORTING_METHODS,
        models = Isis.SHARED,
        aliases = {
            Isis.FACETS + "properties.choices.method.PropertyChoicesFacetViaMethodFactory",
            Isis.FACETS + "param.choices.methodnum.ActionParameterChoicesFacetViaMethodFactory"
        })
public final class ChoicesMethods implements FacetFactory {
    record ChoicesMethod(MethodInfo method) implements ChoicesFacet, ImperativeFacet {
        @Override
        public List<Object> choices(Interaction interaction) {
            return callForList(interaction);
        }
    }

    @Override
    public Set<String> getPrefixes() {
        return Set.of("choices");
    }

    @Override
    public void process(ProcessMethodContext context) {
        if (Getters.isPropertyOrMixinMain(context) && !context.isExcluded("PropertyChoicesFacetViaMethodFactory")) {
            SupportingMethods.claim(context, ReturnType.pluralOf(context), "choices" + Getters.stemOf(context))
                    .map(ChoicesMethod::new)
                    .ifPresent(context::addFacet);
        }
    }

    @Override
    public void processParams(ProcessParameterContext context) {
        if (!context.isExcluded("ActionParameterChoicesFacetViaMethodFactory")) {
            SupportingMethods.claimForParameter(
                            context,
                            ReturnType.pluralOf(context.getParameter().getType()),
                            "choices",
                            context.getParamNum())
                    .map(ChoicesMethod::new)
                    .ifPresent(context::addFacet);
        }
    }
}
