package metamodel.facets.defaults.objects;

import metamodel.api.classfile.ClassInfo;
import metamodel.api.facets.EditingFacet;
import metamodel.api.facets.SortFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessClassContext;
import metamodel.facets.defaults.Isis;
import org.osgi.service.component.annotations.Component;

/** A view model is read-only unless it can be cloned, which a JAXB one always can. */
@Component(property = "service.ranking:Integer=10")
@Convention(
        phase = FacetProcessingOrder.MEMBER_MODELLING,
        models = Isis.ONLY,
        aliases = Isis.FACETS + "object.recreatable.RecreatableObjectFacetFactory")
public final class IsisViewModels implements FacetFactory {
    private static final EditingFacet NOT_CLONEABLE = new EditingFacet("Non-cloneable view models are read-only");

    @Override
    public void process(ProcessClassContext context) {
        SortFacet facet = context.getFacetHolder().getFacet(SortFacet.class);
        if (facet != null && facet.sort() == BeanSort.VIEW_MODEL) {
            ClassInfo type = context.getCls();
            boolean cloneable =
                    type.hasAnnotation(Isis.XML_ROOT_ELEMENT) || type.isSubtypeOf(Isis.APPLIB + "ViewModel$Cloneable");
            context.addFacet(cloneable ? EditingFacet.ENABLED : NOT_CLONEABLE);
        }
    }
}
