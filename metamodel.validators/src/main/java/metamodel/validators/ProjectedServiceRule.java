package metamodel.validators;

import java.util.stream.Stream;
import metamodel.api.facets.HintsFacet;
import metamodel.api.facets.TitleFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.ObjectMember;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.OneToOneAssociation;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/**
 * Finds a service that would take its title from a projected property. The framework asks every service for its title
 * at startup, and may then fail.
 */
@Component
@Convention(models = Isis.SHARED)
@Rule(id = "projected-service", local = true, description = "No property of a service is projected.")
public final class ProjectedServiceRule implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        if (spec.getBeanSort() == BeanSort.SERVICE
                && spec.lookupFacet(TitleFacet.class).isEmpty()
                && !postsTitleEvent(spec)) {
            OwnMembers.of(spec)
                    .filter(ProjectedServiceRule::isProjected)
                    .forEach(
                            property -> Faults.raise(
                                    property,
                                    "",
                                    "is projected by a service, whose title the framework may then fail to get as it starts\nremove projecting = PROJECTED"));
        }
        return true;
    }

    /** An event takes the place of the projection as the title's source, even the default one of a layout annotation. */
    private static boolean postsTitleEvent(ObjectSpecification spec) {
        return Stream.of("DomainObjectLayout", "ViewModelLayout")
                        .anyMatch(name -> spec.getClassInfo().hasAnnotation(Isis.ANNOTATION + name))
                && HintsFacet.get(spec, "titleUiEvent").filter("none"::equals).isEmpty();
    }

    private static boolean isProjected(ObjectMember member) {
        return member instanceof OneToOneAssociation
                && member.getMethod()
                        .getAnnotation(Isis.ANNOTATION + "Property")
                        .flatMap(property -> property.getString("projecting"))
                        .filter("PROJECTED"::equals)
                        .isPresent();
    }
}
