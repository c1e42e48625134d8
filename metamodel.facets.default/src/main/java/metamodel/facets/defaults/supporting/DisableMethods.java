package metamodel.facets.defaults.supporting;

import java.util.Set;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.facets.DisablingFacet;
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

/** {@code String disableTitle()} says why a member is disabled, and {@code disable0Lend} why a parameter is. */
@Component
@Convention(
        phase = FacetProcessingOrder.SUPPORTING_METHODS,
        models = Isis.SHARED,
        aliases = {
            Isis.FACETS + "members.disabled.method.DisableForContextFacetViaMethodFactory",
            Isis.FACETS + "param.disable.method.ActionParameterDisabledFacetViaMethodFactory"
        })
public final class DisableMethods implements FacetFactory {
    record DisableMethod(MethodInfo method) implements DisablingFacet, ImperativeFacet {
        @Override
        public @Nullable String disables(Interaction interaction) {
            return callForText(interaction);
        }
    }

    @Override
    public Set<String> getPrefixes() {
        return Set.of("disable");
    }

    @Override
    public void process(ProcessMethodContext context) {
        if (!context.isExcluded("DisableForContextFacetViaMethodFactory")) {
            SupportingMethods.claim(context, ReturnType.TEXT, "disable" + Getters.stemForHideAndDisable(context))
                    .map(DisableMethod::new)
                    .ifPresent(context::addFacet);
        }
    }

    @Override
    public void processParams(ProcessParameterContext context) {
        if (!context.isExcluded("ActionParameterDisabledFacetViaMethodFactory")) {
            SupportingMethods.claimForParameter(context, ReturnType.TEXT, "disable", context.getParamNum())
                    .map(DisableMethod::new)
                    .ifPresent(context::addFacet);
        }
    }
}
