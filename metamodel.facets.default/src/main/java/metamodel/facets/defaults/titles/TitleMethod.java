package metamodel.facets.defaults.titles;

import java.util.Set;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.facets.ImperativeFacet;
import metamodel.api.facets.Interaction;
import metamodel.api.facets.TitleFacet;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessClassContext;
import metamodel.facets.defaults.Isis;
import metamodel.facets.defaults.ReturnType;
import metamodel.facets.defaults.SupportingMethods;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/**
 * Takes an object's title from {@code title()}. A class with neither that method nor {@code @Title} uses
 * {@code toString()}, unless it inherits that from the JDK.
 */
@Component(property = "service.ranking:Integer=10")
@Convention(
        phase = FacetProcessingOrder.LAYOUT,
        models = Isis.SHARED,
        aliases = Isis.FACETS + "object.title.methods.TitleFacetViaMethodsFactory")
public final class TitleMethod implements FacetFactory {
    private record ViaMethod(MethodInfo method, Source source) implements TitleFacet, ImperativeFacet {
        @Override
        public @Nullable String title(Interaction interaction) {
            return callForText(interaction);
        }
    }

    @Override
    public Set<String> getPrefixes() {
        return Set.of("title", "toString");
    }

    @Override
    public void process(ProcessClassContext context) {
        SupportingMethods.claim(context, ReturnType.TEXT, "title")
                .ifPresent(method -> context.addFacet(new ViaMethod(method, TitleFacet.Source.METHOD)));
        if (!context.getFacetHolder().containsFacet(TitleFacet.class)) {
            SupportingMethods.claim(context, ReturnType.STRING, "toString")
                    .filter(method -> !method.getDeclaringClass().getName().startsWith("java."))
                    .ifPresent(method -> context.addFacet(new ViaMethod(method, TitleFacet.Source.OTHER)));
        }
    }
}
