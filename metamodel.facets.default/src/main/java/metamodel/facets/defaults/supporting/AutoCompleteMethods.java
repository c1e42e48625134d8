package metamodel.facets.defaults.supporting;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.facets.AutoCompleteFacet;
import metamodel.api.facets.ImperativeFacet;
import metamodel.api.facets.Interaction;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessContext;
import metamodel.api.spi.ProcessMethodContext;
import metamodel.api.spi.ProcessParameterContext;
import metamodel.facets.defaults.Getters;
import metamodel.facets.defaults.Isis;
import metamodel.facets.defaults.MinLength;
import metamodel.facets.defaults.ReturnType;
import metamodel.facets.defaults.SupportingMethods;
import org.osgi.service.component.annotations.Component;

/**
 * {@code autoCompleteAuthor(String)} searches for values of a property, and {@code autoComplete0Lend} for values of
 * parameter 0 of the action {@code lend}.
 */
@Component
@Convention(
        phase = FacetProcessingOrder.SUPPORTING_METHODS,
        models = Isis.SHARED,
        aliases = {
            Isis.FACETS + "properties.autocomplete.method.PropertyAutoCompleteFacetMethodFactory",
            Isis.FACETS + "param.autocomplete.method.ActionParameterAutoCompleteFacetViaMethodFactory"
        })
public final class AutoCompleteMethods implements FacetFactory {
    private static final String PREFIX = "autoComplete";

    private record AutoCompleteMethod(MethodInfo method, int minLength) implements AutoCompleteFacet, ImperativeFacet {
        @Override
        public List<Object> autoComplete(Interaction interaction, String search) {
            return callForList(interaction, search);
        }
    }

    @Override
    public Set<String> getPrefixes() {
        return Set.of(PREFIX);
    }

    @Override
    public void process(ProcessMethodContext context) {
        if (Getters.isPropertyOrMixinMain(context) && !context.isExcluded("PropertyAutoCompleteFacetMethodFactory")) {
            add(
                    context,
                    SupportingMethods.claim(
                            context,
                            ReturnType.pluralOf(context),
                            PREFIX + Getters.stemOf(context),
                            context.getCls().resolve(Isis.STRING)));
        }
    }

    @Override
    public void processParams(ProcessParameterContext context) {
        if (!context.isExcluded("ActionParameterAutoCompleteFacetViaMethodFactory")) {
            add(
                    context,
                    SupportingMethods.claimForParameter(
                            context,
                            ReturnType.pluralOf(context.getParameter().getType()),
                            PREFIX,
                            context.getParamNum() + 1,
                            context.getCls().resolve(Isis.STRING)));
        }
    }

    private static void add(ProcessContext context, Optional<MethodInfo> found) {
        found.ifPresent(method -> context.addFacet(new AutoCompleteMethod(method, MinLength.of(method))));
    }
}
