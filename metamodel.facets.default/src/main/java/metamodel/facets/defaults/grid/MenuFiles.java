package metamodel.facets.defaults.grid;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import metamodel.api.spec.MetaModel;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.Trait;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ObjectSpecificationPostProcessor;
import metamodel.facets.defaults.Isis;
import org.osgi.service.component.annotations.Component;

/**
 * Builds the menus of the domain services. From Isis 2.0.0-M6 on, it also gives their actions the names and
 * descriptions in {@code menubars.layout.xml}.
 */
@Component(property = "service.ranking:Integer=10")
@Convention(phase = FacetProcessingOrder.LAYOUT, pure = true, models = Isis.SHARED)
public final class MenuFiles implements ObjectSpecificationPostProcessor {
    /**
     * The menus belong to the whole model, so this runs for the first specification only. It puts the facet on the
     * first service that appears in the menus.
     */
    @Override
    public void postProcess(ObjectSpecification spec, Context context) {
        MetaModel model = spec.getMetaModel();
        List<ObjectSpecification> all = model.getSpecifications();
        if (all.get(0) == spec) {
            ObjectSpecification firstService =
                    all.stream().filter(Menus::isInTheMenus).findFirst().orElse(null);
            if (firstService == null) {
                return;
            }
            Menus menus = new Menus(read(model).orElse(null));
            firstService.addFacet(menus);
            menus.content().stream()
                    .flatMap(bars -> bars.all("serviceAction"))
                    .forEach(entry -> Menus.actionOf(entry, model)
                            .filter(any -> model.getRelease().has(Trait.MENU_DESCRIPTIONS))
                            .ifPresent(action -> LayoutOverrides.describe(action, entry)));
        }
    }

    static Optional<LayoutFile> read(MetaModel model) {
        String path = pathOf(model);
        return Optional.ofNullable(model.getFiles().get(path))
                .map(text -> LayoutFile.ofMenus(path, text, model.getRelease()));
    }

    static String pathOf(MetaModel model) {
        return Stream.of("common.application.menubars-layout-file", "wicket.application.menubars-layout-xml")
                .flatMap(key -> model.getSettings().get("isis.viewer." + key).stream())
                .findFirst()
                .orElse("menubars.layout.xml")
                .replaceFirst("^/", "");
    }
}
