package examples.sensitive.internal;

import examples.sensitive.Sensitive;
import examples.sensitive.SensitiveFacet;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.ProcessMethodContext;
import org.osgi.service.component.annotations.Component;

/** Turns the annotation into the facet. */
@Component
public final class SensitiveFacetFactory implements FacetFactory {
    @Override
    public void process(ProcessMethodContext context) {
        context.getAnnotation(Sensitive.class.getName())
                .flatMap(annotation -> annotation.getString("value"))
                .ifPresent(reason -> context.addFacet(new SensitiveFacet(reason)));
    }
}
