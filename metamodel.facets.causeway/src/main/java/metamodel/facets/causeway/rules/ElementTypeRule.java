package metamodel.facets.causeway.rules;

import java.util.Locale;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/** Finds a member or parameter of a type that cannot be shown. */
@Component
@Convention(models = "element-type")
@Rule(
        id = "element-type",
        description = "No member or parameter has a service, a mixin, a bean or a collection for its type.")
public final class ElementTypeRule implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        if (spec.getBeanSort() == BeanSort.MIXIN) {
            return true;
        }
        Rules.forEachFeature(spec, feature -> {
            ObjectSpecification type = feature.getSpecification();
            BeanSort sort = type.getBeanSort();
            boolean nested = feature.isPlural() && type.getClassInfo().isContainer();
            if (nested || sort == BeanSort.SERVICE || sort == BeanSort.MIXIN || sort == BeanSort.BEAN) {
                feature.addFault(
                        "",
                        feature.getIdentifier(),
                        String.format(
                                "%s has the type %s, which is a %s\nuse a value, an entity or a view model, or exclude the member with @Programmatic",
                                feature.getIdentifier(),
                                type.getFullIdentifier(),
                                nested ? "collection itself" : sort.name().toLowerCase(Locale.ROOT)));
            }
        });
        return true;
    }
}
