package metamodel.facets.defaults.layout;

import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessClassContext;
import metamodel.api.spi.ProcessContext;
import metamodel.api.spi.ProcessMethodContext;
import metamodel.api.spi.ProcessParameterContext;
import metamodel.facets.defaults.Hints;
import metamodel.facets.defaults.Isis;
import org.osgi.service.component.annotations.Component;

/** Takes layout hints from the settings, for the elements whose annotations do not give them. */
@Component(property = "service.ranking:Integer=10")
@Convention(
        phase = FacetProcessingOrder.LAYOUT,
        models = Isis.SHARED,
        aliases = {
            Isis.FACETS + "members.cssclass.annotprop.CssClassFacetOnActionFromConfiguredRegexFactory",
            Isis.FACETS + "members.cssclassfa.annotprop.CssClassFaFacetOnMemberFactory"
        })
public final class ConfiguredLayout implements FacetFactory {
    @Override
    public void process(ProcessClassContext context) {
        if (context.isInDomain()) {
            add(context, Isis.SETTING + "domain-object-layout.paged", "paged");
        }
    }

    @Override
    public void process(ProcessMethodContext context) {
        switch (context.getFeatureType()) {
            case PROPERTY -> add(context, Isis.SETTING + "property-layout.label-position", "labelPosition");
            case COLLECTION -> {
                add(context, Isis.SETTING + "collection-layout.paged", "paged");
                add(context, Isis.SETTING + "collection-layout.default-view", "defaultView");
            }
            case ACTION -> {
                addByPattern(
                        context,
                        Isis.SETTING + "action-layout.css-class.patterns",
                        "cssClass",
                        "CssClassFacetOnActionFromConfiguredRegexFactory");
                addByPattern(
                        context,
                        Isis.SETTING + "action-layout.css-class-fa.patterns",
                        "cssClassFa",
                        "CssClassFaFacetOnMemberFactory");
            }
        }
    }

    @Override
    public void processParams(ProcessParameterContext context) {
        add(context, Isis.SETTING + "parameter-layout.label-position", "labelPosition");
    }

    private static void add(ProcessContext context, String setting, String hint) {
        context.getSettings().get(setting).ifPresent(value -> Hints.addDefault(context, hint, value));
    }

    /** The setting is a list such as {@code delete.*:btn-danger}; the first pattern that matches the id decides. */
    private static void addByPattern(ProcessMethodContext context, String setting, String hint, String alias) {
        if (context.getSettings().get(setting).isEmpty() || context.isExcluded(alias)) {
            return;
        }
        for (String pair : context.getSettings().getList(setting)) {
            int colon = pair.lastIndexOf(':');
            if (colon < 0) {
                throw new IllegalArgumentException(
                        "the setting " + setting + " must list pattern:class pairs, not '" + pair + "'");
            }
            if (context.getId().matches(pair.substring(0, colon))) {
                Hints.addDefault(context, hint, pair.substring(colon + 1).strip());
            }
        }
    }
}
