package examples.catalogue;

import java.util.List;
import java.util.function.Supplier;
import metamodel.api.MetaModelService;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.ObjectSpecification;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.condition.Condition;

/** Lists the names of the entities. Declarative Services offers it only while the model is valid. */
@Component(property = "example=catalogue")
public final class Catalogue implements Supplier<List<String>> {
    private final MetaModelService service;

    @Activate
    public Catalogue(
            @Reference MetaModelService service,
            @Reference(target = "(osgi.condition.id=" + MetaModelService.VALID_CONDITION + ")") Condition valid) {
        this.service = service;
    }

    @Override
    public List<String> get() {
        return service.getRevision().getSpecifications().stream()
                .filter(spec -> spec.getBeanSort() == BeanSort.ENTITY)
                .map(ObjectSpecification::getPluralName)
                .toList();
    }
}
