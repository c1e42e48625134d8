package examples.isbn;

import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import org.osgi.service.component.annotations.Component;

/** Demands that members spell ISBN in capitals. */
@Component
public final class IsbnIsCapitalised implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        spec.streamMembers()
                .filter(member -> member.getId().contains("Isbn"))
                .forEach(member -> validator.onFailure(member, member.getIdentifier(), "write ISBN, not Isbn"));
        return true;
    }
}
