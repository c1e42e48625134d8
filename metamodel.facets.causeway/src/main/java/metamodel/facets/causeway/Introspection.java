package metamodel.facets.causeway;

import java.lang.reflect.Modifier;
import java.util.function.Predicate;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.facets.MixinFacet;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessClassContext;
import org.osgi.service.component.annotations.Component;

/** Applies a class's introspection policy to its methods, before any factory looks for a member or its support. */
@Component(property = "service.ranking:Integer=-10")
@Convention(phase = FacetProcessingOrder.METHOD_REMOVING, models = "introspection-policies")
public final class Introspection implements FacetFactory {
    @Override
    public void process(ProcessClassContext context) {

        context.ignoreMethods(method -> Modifier.isStatic(method.getModifiers()));
        // Most releases take every getter, annotated or not, unless the whole application asks for encapsulation.
        if (context.getRelease().has("strict-getters")
                ? Policy.of(context) != Policy.ANNOTATION_OPTIONAL
                : Policy.configured(context) == Policy.ENCAPSULATION_ENABLED) {
            context.removeMethods(method -> !Causeway.isIncluded(method));
        }
        if (Policy.of(context) == Policy.ENCAPSULATION_ENABLED) {
            Predicate<MethodInfo> counts = method -> isGetter(method)
                    || Causeway.isIncluded(method)
                    || (!isSetter(method) && Policy.isPassedOnUnannotated(context, method));
            context.removeMethods(counts.negate());
            context.ignoreMethods(method -> !counts.test(method) && !isFoundUnannotated(context, method));
        } else {
            context.ignoreMethods(method -> !Modifier.isPublic(method.getModifiers()) && !Causeway.isIncluded(method));
            context.removeMethods(method -> !Modifier.isPublic(method.getModifiers()) || isSetter(method));
        }
    }

    static boolean isGetter(MethodInfo method) {
        return (method.getName().startsWith("get") || method.getName().startsWith("is"))
                && method.getParameters().isEmpty()
                && !method.returns("void");
    }

    private static boolean isSetter(MethodInfo method) {
        return method.getName().startsWith("set")
                && method.getParameters().size() == 1
                && !method.hasAnnotation(Causeway.ACTION);
    }

    private static boolean isFoundUnannotated(ProcessClassContext context, MethodInfo method) {
        MixinFacet mixin = context.getFacetHolder().getFacet(MixinFacet.class);
        return isSetter(method)
                || method.getName().equals("toString")
                || (mixin != null && mixin.mainMethod().equals(method.getName()));
    }
}
