package metamodel.facets.defaults.members;

import java.util.ArrayList;
import java.util.List;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.classfile.TypeInfo;
import metamodel.api.spi.ActionFacetFactory;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.MemberMethod;
import metamodel.api.spi.ProcessClassContext;
import metamodel.facets.defaults.Getters;
import metamodel.facets.defaults.Isis;
import metamodel.facets.defaults.Shape;
import metamodel.facets.defaults.Types;
import org.osgi.service.component.annotations.Component;

/** Every other public method is an action, unless its name is reserved or actions must be annotated. */
@Component(property = "service.ranking:Integer=10")
@Convention(phase = FacetProcessingOrder.MEMBER_MODELLING, models = Isis.ONLY)
public final class IsisActions implements ActionFacetFactory {
    @Override
    public List<MemberMethod> findActions(ProcessClassContext context) {
        boolean explicit = context.getSettings().getBoolean(Isis.SETTING + "action.explicit", false);
        List<MemberMethod> actions = new ArrayList<>();
        for (MethodInfo method : context.getRemainingMethods()) {
            boolean wanted = explicit ? method.hasAnnotation(Isis.ACTION) : !context.isReserved(method);
            // A getter is no action even while the factory that would make it a member is away.
            if (wanted && Getters.stemOf(method).isEmpty() && !hasIgnoredType(method)) {
                actions.add(new MemberMethod(method.getName(), method));
            } else if (explicit) {
                context.removeMethod(method);
            }
        }
        return actions;
    }

    private static boolean hasIgnoredType(MethodInfo method) {
        TypeInfo result = method.getReturnType();
        return Types.isIgnored(result.getRawClass())
                || result.getArguments().stream().anyMatch(argument -> Types.isIgnored(argument.getRawClass()))
                || Shape.parameterTypes(method).stream().anyMatch(Types::isIgnored);
    }
}
