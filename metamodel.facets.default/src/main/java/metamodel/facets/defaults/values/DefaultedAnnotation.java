package metamodel.facets.defaults.values;

import java.util.List;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.FieldInfo;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.facets.DefaultFacet;
import metamodel.api.facets.Interaction;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessClassContext;
import metamodel.facets.defaults.InjectionPoints;
import metamodel.facets.defaults.Isis;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Gives a type the default value that the provider named in {@code @Defaulted} supplies. */
@Component
@Convention(
        phase = FacetProcessingOrder.MEMBER_MODELLING,
        models = "defaulted-annotation",
        aliases = Isis.FACETS + "object.defaults.annotcfg.DefaultedFacetAnnotationElseConfigurationFactory")
public final class DefaultedAnnotation implements FacetFactory {
    private record ViaProvider(ClassInfo provider, MethodInfo supplier, List<FieldInfo> injected)
            implements DefaultFacet {
        @Override
        public @Nullable Object defaultValue(Interaction interaction) {
            return interaction.callOn(interaction.newInstance(provider, injected), supplier);
        }
    }

    @Override
    public void process(ProcessClassContext context) {
        context.getAnnotation(Isis.ANNOTATION + "Defaulted")
                .flatMap(annotation -> annotation
                        .getString("defaultsProviderName")
                        .map(context.getCls()::resolve)
                        .or(() -> annotation.getClass("defaultsProviderClass")))
                .ifPresent(provider -> provider.getMethods().stream()
                        .filter(method -> method.getName().equals("getDefaultValue")
                                && method.getParameters().isEmpty())
                        .forEach(method ->
                                context.addFacet(new ViaProvider(provider, method, InjectionPoints.of(provider)))));
    }
}
