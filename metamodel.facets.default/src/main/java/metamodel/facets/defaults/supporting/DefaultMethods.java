package metamodel.facets.defaults.supporting;

import java.util.Set;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.facets.DefaultFacet;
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

/** {@code defaultGenre()} gives the default value of a property, and {@code default0Lend} that of a parameter. */
@Component
@Convention(
        phase = FacetProcessingOrder.SUPPORTING_METHODS,
        models = Isis.SHARED,
        aliases = {
            Isis.FACETS + "properties.defaults.method.PropertyDefaultFacetViaMethodFactory",
            Isis.FACETS + "param.defaults.methodnum.ActionParameterDefaultsFacetViaMethodFactory"
        })
public final class DefaultMethods implements FacetFactory {
    static final String PREFIX = "default";

    record DefaultMethod(MethodInfo method) implements DefaultFacet, ImperativeFacet {
        @Override
        public @Nullable Object defaultValue(Interaction interaction) {
            return interaction.call(method);
        }
    }

    @Override
    public Set<String> getPrefixes() {
        return Set.of(PREFIX);
    }

    @Override
    public void process(ProcessMethodContext context) {
        if (Getters.isPropertyOrMixinMain(context) && !context.isExcluded("PropertyDefaultFacetViaMethodFactory")) {
            SupportingMethods.claim(
                            context,
                            ReturnType.valueOf(context.getMethod().getReturnType()),
                            PREFIX + Getters.stemOf(context))
                    .map(DefaultMethod::new)
                    .ifPresent(context::addFacet);
        }
    }

    @Override
    public void processParams(ProcessParameterContext context) {
        if (!context.isExcluded("ActionParameterDefaultsFacetViaMethodFactory")) {
            SupportingMethods.claimForParameter(
                            context,
                            ReturnType.valueOf(context.getParameter().getType()),
                            PREFIX,
                            context.getParamNum())
                    .map(DefaultMethod::new)
                    .ifPresent(context::addFacet);
        }
    }
}
