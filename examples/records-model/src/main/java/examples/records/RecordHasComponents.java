package examples.records;

import metamodel.api.spec.BeanSort;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import org.osgi.service.component.annotations.Component;

/** The model's one rule. */
@Component
@Convention(models = RecordsModel.NAME)
public final class RecordHasComponents implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        if (spec.getBeanSort() == BeanSort.VIEW_MODEL
                && spec.streamProperties().findAny().isEmpty()) {
            validator.onFailure(spec, spec.getIdentifier(), "a record without components shows nothing");
        }
        return true;
    }
}
