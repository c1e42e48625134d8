package metamodel.facets.defaults.supporting;

import java.util.Set;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.facets.HidingFacet;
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
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** {@code boolean hideTitle()} hides a member, and {@code hide0Lend} a parameter. */
@Component
@Convention(
        phase = FacetProcessingOrder.SUPPORTING_METHODS,
        models = Isis.SHARED,
        aliases = {
            Isis.FACETS + "members.hidden.method.HideForContextFacetViaMethodFactory",
            Isis.FACETS + "param.hide.method.ActionParameterHiddenFacetViaMethodFactory"
        })
public final class HideMethods implements FacetFactory {
    record HideMethod(MethodInfo method) implements HidingFacet, ImperativeFacet {
        @Override
        public @Nullable String hides(Interaction interaction) {
            return interaction.call(method) instanceof Boolean hidden && hidden ? "Hidden" : null;
        }
    }

    @Override
    public Set<String> getPrefixes() {
        return Set.of("hide");
    }

    @Override
    public void process(ProcessMethodContext context) {
        if (!context.isExcluded("HideForContextFacetViaMethodFactory")) {
            SupportingMethods.claim(context, ReturnType.BOOLEAN, "hide" + Getters.stemForHideAndDisable(context))
                    .map(HideMethod::new)
                    .ifPresent(context::addFacet);
        }
    }

    @Override
    public void processParams(ProcessParameterContext context) {
        if (!context.isExcluded("ActionParameterHiddenFacetViaMethodFactory")) {
            SupportingMethods.claimForParameter(context, ReturnType.BOOLEAN, "hide", context.getParamNum())
                    .map(HideMethod::new)
                    .ifPresent(context::addFacet);
        }
    }
}
