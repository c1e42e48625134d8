package examples.records;

import metamodel.api.spi.ModelDefinition;
import org.osgi.service.component.annotations.Component;

/** Makes the model selectable, as {@code isis.reflector.facets=records}. */
@Component
public final class RecordsModel implements ModelDefinition {
    static final String NAME = "records";

    @Override
    public String getName() {
        return NAME;
    }
}
