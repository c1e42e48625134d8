package metamodel.facets.defaults.objects;

import metamodel.api.classfile.ClassInfo;
import metamodel.api.facets.DisablingFacet;
import metamodel.api.facets.Interaction;
import metamodel.api.facets.SortFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessClassContext;
import metamodel.facets.defaults.Isis;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/**
 * Disables the properties and collections of a view model that cannot be cloned, whatever their annotations say. The
 * facet is dynamic: it applies to interactions with an object, and leaves the members' editing facets unchanged.
 */
@Component
@Convention(
        phase = FacetProcessingOrder.MEMBER_MODELLING,
        models = "read-only-view-models",
        aliases = Isis.FACETS + "object.recreatable.RecreatableObjectFacetFactory")
public final class IsisViewModels implements FacetFactory {
    private record NotCloneable() implements DisablingFacet {
        @Override
        public @Nullable String disables(Interaction interaction) {
            return interaction.getElement() instanceof ObjectAction ? null : "Non-cloneable view models are read-only";
        }

        @Override
        public String toString() {
            return "read-only, as the view model cannot be cloned";
        }
    }

    @Override
    public void process(ProcessClassContext context) {
        SortFacet facet = context.getFacetHolder().getFacet(SortFacet.class);
        if (facet != null && facet.sort() == BeanSort.VIEW_MODEL) {
            ClassInfo type = context.getCls();
            boolean cloneable =
                    type.hasAnnotation(Isis.XML_ROOT_ELEMENT) || type.isSubtypeOf(Isis.APPLIB + "ViewModel$Cloneable");
            if (!cloneable) {
                context.addFacet(new NotCloneable());
            }
        }
    }
}
