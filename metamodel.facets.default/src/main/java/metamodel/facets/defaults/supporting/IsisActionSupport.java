package metamodel.facets.defaults.supporting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.facets.ChoicesFacet;
import metamodel.api.facets.DefaultFacet;
import metamodel.api.facets.ImperativeFacet;
import metamodel.api.facets.Interaction;
import metamodel.api.spec.FacetHolder;
import metamodel.api.spec.FeatureType;
import metamodel.api.spec.Trait;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessMethodContext;
import metamodel.api.spi.ProcessParameterContext;
import metamodel.facets.defaults.Getters;
import metamodel.facets.defaults.Isis;
import metamodel.facets.defaults.ReturnType;
import metamodel.facets.defaults.Signatures;
import metamodel.facets.defaults.SupportingMethods;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/**
 * Finds the forms of an action's supporting methods that only Isis up to 2.0.0-M6 allows. A {@code hide},
 * {@code disable} or parameter {@code default} method may take the action's parameters, and one {@code choices} or
 * {@code default} method may return the values for all parameters at once.
 */
@Component(property = "service.ranking:Integer=10")
@Convention(
        phase = FacetProcessingOrder.SUPPORTING_METHODS,
        models = "all-parameter-support",
        aliases = {
            Isis.FACETS + "param.choices.method.ActionChoicesFacetViaMethodFactory",
            Isis.FACETS + "actions.defaults.method.ActionDefaultsFacetViaMethodFactory",
            Isis.FACETS + "members.hidden.method.HideForContextFacetViaMethodFactory",
            Isis.FACETS + "members.disabled.method.DisableForContextFacetViaMethodFactory",
            Isis.FACETS + "param.defaults.methodnum.ActionParameterDefaultsFacetViaMethodFactory"
        })
public final class IsisActionSupport implements FacetFactory {
    private record ChoicesAt(MethodInfo all, int number) implements ChoicesFacet {
        @Override
        public List<Object> choices(Interaction interaction) {
            return ImperativeFacet.elementsOf(pick(interaction.call(all), number));
        }

        @Override
        public String toString() {
            return "given choices by " + all + ", at " + number;
        }
    }

    private record DefaultAt(MethodInfo all, int number) implements DefaultFacet {
        @Override
        public @Nullable Object defaultValue(Interaction interaction) {
            return pick(interaction.call(all), number);
        }

        @Override
        public String toString() {
            return "given a default by " + all + ", at " + number;
        }
    }

    private static @Nullable Object pick(@Nullable Object result, int number) {
        List<?> values = result instanceof Object[] array
                ? Arrays.asList(array)
                : result instanceof Collection<?> all ? new ArrayList<>(all) : List.of();
        return number < values.size() ? values.get(number) : null;
    }

    @Override
    public void process(ProcessMethodContext context) {
        if (context.getFeatureType() != FeatureType.ACTION) {
            return;
        }
        String stem = Getters.stemOf(context);
        if (!context.isExcluded("ActionDefaultsFacetViaMethodFactory")) {
            SupportingMethods.claim(context, ReturnType.PLURAL, DefaultMethods.PREFIX + stem)
                    .map(DefaultMethods.DefaultMethod::new)
                    .ifPresent(context::addFacet);
        }
        if (context.getMethod().getParameters().isEmpty()) {
            return;
        }
        if (!context.isExcluded("ActionChoicesFacetViaMethodFactory")) {
            SupportingMethods.claim(context, ReturnType.PLURAL, "choices" + stem)
                    .map(ChoicesMethods.ChoicesMethod::new)
                    .ifPresent(context::addFacet);
        }
        if (!context.getSettings().getBoolean("isis.core.meta-model.validator.no-params-only", false)) {
            ClassInfo[] parameters =
                    Signatures.parameterTypes(context.getMethod()).toArray(ClassInfo[]::new);
            if (!context.isExcluded("HideForContextFacetViaMethodFactory")
                    && !context.getFacetHolder().containsFacet(HideMethods.HideMethod.class)) {
                SupportingMethods.claim(
                                context,
                                ReturnType.BOOLEAN,
                                "hide" + Getters.stemForHideAndDisable(context),
                                parameters)
                        .map(HideMethods.HideMethod::new)
                        .ifPresent(context::addFacet);
            }
            if (!context.isExcluded("DisableForContextFacetViaMethodFactory")
                    && !context.getFacetHolder().containsFacet(DisableMethods.DisableMethod.class)) {
                SupportingMethods.claim(
                                context,
                                ReturnType.TEXT,
                                "disable" + Getters.stemForHideAndDisable(context),
                                parameters)
                        .map(DisableMethods.DisableMethod::new)
                        .ifPresent(context::addFacet);
            }
        }
    }

    @Override
    public void processParams(ProcessParameterContext context) {
        FacetHolder parameter = context.getFacetHolder();
        if (!parameter.containsFacet(DefaultFacet.class)
                && !context.isExcluded("ActionParameterDefaultsFacetViaMethodFactory")) {
            SupportingMethods.claimForParameter(
                            context,
                            ReturnType.valueOf(context.getParameter().getType()),
                            DefaultMethods.PREFIX,
                            context.getRelease().has(Trait.EARLIER_ARGUMENTS)
                                    ? context.getParamNum()
                                    : Integer.MAX_VALUE)
                    .map(DefaultMethods.DefaultMethod::new)
                    .ifPresent(context::addFacet);
        }
        FacetHolder action = context.getActionHolder();
        if (action.getFacet(ChoicesFacet.class) instanceof ImperativeFacet all
                && !parameter.containsFacet(ChoicesFacet.class)) {
            context.addFacet(new ChoicesAt(all.method(), context.getParamNum()));
        }
        if (action.getFacet(DefaultFacet.class) instanceof ImperativeFacet all
                && !parameter.containsFacet(DefaultFacet.class)) {
            context.addFacet(new DefaultAt(all.method(), context.getParamNum()));
        }
    }
}
