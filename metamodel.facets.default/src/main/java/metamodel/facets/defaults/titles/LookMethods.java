package metamodel.facets.defaults.titles;

import java.util.Optional;
import java.util.Set;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.facets.CssClassFacet;
import metamodel.api.facets.IconFacet;
import metamodel.api.facets.ImperativeFacet;
import metamodel.api.facets.Interaction;
import metamodel.api.spec.FacetHolder;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessClassContext;
import metamodel.facets.defaults.Isis;
import metamodel.facets.defaults.ReturnType;
import metamodel.facets.defaults.SupportingMethods;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Finds the methods that decide how an object looks: {@code iconName()}, {@code cssClass()} and {@code layout()}. */
@Component
@Convention(
        phase = FacetProcessingOrder.LAYOUT,
        models = Isis.SHARED,
        aliases = {
            Isis.FACETS + "object.icon.method.IconFacetMethodFactory",
            Isis.FACETS + "object.cssclass.method.CssClassFacetMethodFactory",
            Isis.FACETS + "object.layout.LayoutFacetFactory"
        })
public final class LookMethods implements FacetFactory {
    private record IconMethod(MethodInfo method) implements IconFacet, ImperativeFacet {
        @Override
        public @Nullable String iconName(Interaction interaction) {
            return callForText(interaction);
        }
    }

    private record CssClassMethod(MethodInfo method) implements CssClassFacet, ImperativeFacet {
        @Override
        public @Nullable String cssClass(Interaction interaction) {
            return callForText(interaction);
        }
    }

    private record LayoutMethod(MethodInfo method) implements ImperativeFacet {}

    @Override
    public Set<String> getPrefixes() {
        return Set.of("iconName", "cssClass", "layout");
    }

    @Override
    public void process(ProcessClassContext context) {
        SupportingMethods.claim(context, ReturnType.STRING, "iconName")
                .filter(method -> !context.isExcluded("IconFacetMethodFactory"))
                .map(IconMethod::new)
                .ifPresent(context::addFacet);
        SupportingMethods.claim(context, ReturnType.STRING, "cssClass")
                .filter(method -> !context.isExcluded("CssClassFacetMethodFactory"))
                .map(CssClassMethod::new)
                .ifPresent(context::addFacet);
        SupportingMethods.claim(context, ReturnType.STRING, "layout")
                .filter(method -> !context.isExcluded("LayoutFacetFactory"))
                .map(LayoutMethod::new)
                .ifPresent(context::addFacet);
    }

    public static Optional<MethodInfo> layoutMethodOf(FacetHolder type) {
        return type.lookupFacet(LayoutMethod.class).map(LayoutMethod::method);
    }
}
