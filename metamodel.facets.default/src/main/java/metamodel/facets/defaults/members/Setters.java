package metamodel.facets.defaults.members;

import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.facets.SetterFacet;
import metamodel.api.spec.FeatureType;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessMethodContext;
import metamodel.facets.defaults.Getters;
import metamodel.facets.defaults.Isis;
import org.osgi.service.component.annotations.Component;

/** Finds the setter of each property. */
@Component
@Convention(
        phase = FacetProcessingOrder.MEMBER_MODELLING,
        models = Isis.SHARED,
        aliases = Isis.FACETS + "properties.update.PropertySetAndClearFacetFactory")
public final class Setters implements FacetFactory {
    @Override
    public void process(ProcessMethodContext context) {
        if (context.getFeatureType() == FeatureType.PROPERTY && !context.isMixinMain()) {
            ClassInfo type = context.getMethod().getReturnType().getRawClass();
            for (MethodInfo method : context.findMethods("set" + Getters.stemOf(context))) {
                if (method.returns("void")
                        && method.getParameters().size() == 1
                        && method.getParameters().get(0).getType().getRawClass() == type) {
                    context.removeMethod(method);
                    context.addFacet(new SetterFacet(method));
                }
            }
        }
    }
}
