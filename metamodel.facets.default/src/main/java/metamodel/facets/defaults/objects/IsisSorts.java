package metamodel.facets.defaults.objects;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import metamodel.api.classfile.AnnotationInfo;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.facets.SortFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessClassContext;
import metamodel.facets.defaults.Isis;
import org.osgi.service.component.annotations.Component;

/** Tells entities, view models, services and mixins apart, as Isis does when it scans for components. */
@Component
@Convention(
        phase = FacetProcessingOrder.OBJECT_SORTS,
        models = "scanned-sorts",
        aliases = {
            Isis.FACETS + "object.domainservice.annotation.DomainServiceFacetAnnotationFactory",
            Isis.FACETS + "object.domainobject.DomainObjectAnnotationFacetFactory",
            Isis.FACETS + "object.recreatable.RecreatableObjectFacetFactory",
            Isis.FACETS + "object.mixin.MixinFacetForMixinAnnotationFactory"
        })
public final class IsisSorts implements FacetFactory {
    private static final String VIEW_MODEL = Isis.ANNOTATION + "ViewModel";
    private static final Set<String> VIEW_MODEL_NATURES = Set.of("VIEW_MODEL", "EXTERNAL_ENTITY", "INMEMORY_ENTITY");
    private static final List<String> MIXIN_ANNOTATIONS = List.of(
            Isis.MIXIN,
            Isis.ACTION,
            Isis.PROPERTY,
            Isis.COLLECTION,
            Isis.ACTION_LAYOUT,
            Isis.PROPERTY_LAYOUT,
            Isis.COLLECTION_LAYOUT);

    @Override
    public void process(ProcessClassContext context) {
        ClassInfo type = context.getCls();
        if (isExcluded(type)) {
            context.addFacet(new SortFacet(BeanSort.BEAN, false));
            return;
        }
        Optional<AnnotationInfo> object = context.isExcluded("DomainObjectAnnotationFacetFactory")
                ? Optional.empty()
                : type.getAnnotation(Isis.DOMAIN_OBJECT);
        String nature =
                object.flatMap(annotation -> annotation.getString("nature")).orElse("");
        if (isService(context) || (nature.equals("BEAN") && !isScannedAsViewModel(type))) {
            context.addFacet(new SortFacet(BeanSort.SERVICE));
        } else if (VIEW_MODEL_NATURES.contains(nature) || isViewModel(context)) {
            context.addFacet(new SortFacet(BeanSort.VIEW_MODEL, object.isPresent() || type.hasAnnotation(VIEW_MODEL)));
        } else if (nature.equals("MIXIN") || isMixin(context)) {
            context.addFacet(new SortFacet(BeanSort.MIXIN));
        } else if (nature.equals("ENTITY")) {
            context.addFacet(new SortFacet(BeanSort.ENTITY));
        } else if (object.isPresent()) {
            // @DomainObject alone does not make an entity. That takes a persistence mapping, and an earlier phase has
            // already set the sort if there is one.
            context.addFacet(new SortFacet(context.getFacetHolder()
                    .lookupFacet(SortFacet.class)
                    .map(SortFacet::sort)
                    .orElse(BeanSort.UNKNOWN)));
        }
    }

    /**
     * {@code @Programmatic} excludes an abstract class or a service, but no entity or view model that the scan picks up.
     * See {@code ClassSubstitutorForDomainObjects} in Isis M3.
     */
    private static boolean isExcluded(ClassInfo type) {
        return type.hasAnnotation("javax.enterprise.inject.Vetoed")
                || ((type.isAbstract() || type.hasAnnotation(Isis.DOMAIN_SERVICE))
                        && type.getDeclaredAnnotation(Isis.PROGRAMMATIC).isPresent());
    }

    private static boolean isService(ProcessClassContext context) {
        return context.getCls().hasAnnotation(Isis.DOMAIN_SERVICE)
                && !context.isExcluded("DomainServiceFacetAnnotationFactory");
    }

    /** The scan looks for these two before it looks at the nature. */
    private static boolean isScannedAsViewModel(ClassInfo type) {
        return type.hasAnnotation(VIEW_MODEL) || type.isSubtypeOf(Isis.APPLIB + "ViewModel");
    }

    private static boolean isViewModel(ProcessClassContext context) {
        ClassInfo type = context.getCls();
        return !context.isExcluded("RecreatableObjectFacetFactory")
                && (type.hasAnnotation(VIEW_MODEL)
                        || type.hasAnnotation(Isis.XML_ROOT_ELEMENT)
                        || type.isSubtypeOf(Isis.APPLIB + "ViewModel")
                        || type.isSubtypeOf(Isis.APPLIB + "ViewModel$Cloneable")
                        || type.isSubtypeOf(Isis.APPLIB + "RecreatableDomainObject"));
    }

    private static boolean isMixin(ProcessClassContext context) {
        return !context.isExcluded("MixinFacetForMixinAnnotationFactory")
                && MIXIN_ANNOTATIONS.stream().anyMatch(context.getCls()::hasAnnotation);
    }
}
