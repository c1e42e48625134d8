package metamodel.facets.defaults.grid;

import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.spec.MetaModel;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.Trait;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ObjectSpecificationPostProcessor;
import metamodel.facets.defaults.Isis;
import metamodel.facets.defaults.titles.LookMethods;
import org.osgi.service.component.annotations.Component;

/**
 * Gives each domain object a layout facet with its class's layout files. From Isis 2.0.0-M6 on, the superclasses are
 * searched too, up to the first one that has a default layout file.
 */
@Component(property = "service.ranking:Integer=10")
@Convention(
        phase = FacetProcessingOrder.LAYOUT,
        local = true,
        models = Isis.SHARED,
        formerNames = "metamodel.facets.causeway.LayoutFiles",
        aliases = Isis.FACETS + "object.grid.GridFacetFactory")
public final class LayoutFiles implements ObjectSpecificationPostProcessor {
    static final String ENDING = ".layout.xml";
    static final String FALLBACK_ENDING = ".layout.fallback.xml";

    @Override
    public void postProcess(ObjectSpecification spec, Context context) {
        if (!spec.getBeanSort().isDomainObject()) {
            return;
        }
        SortedMap<String, LayoutFile> files = new TreeMap<>();
        boolean inherits = spec.getMetaModel().getRelease().has(Trait.INHERITED_LAYOUTS);
        for (ClassInfo type = spec.getClassInfo();
                type.getSuperclass().isPresent() && !files.containsKey("") && (inherits || type == spec.getClassInfo());
                type = type.getSuperclass().get()) {
            addFilesOf(type, spec.getMetaModel(), files);
        }
        for (ClassInfo type : spec.getMetaModel().getRelease().has(Trait.INTERFACE_LAYOUTS)
                ? spec.getClassInfo().getSupertypes()
                : List.<ClassInfo>of()) {
            if (!files.containsKey("")
                    && Modifier.isInterface(type.getModifiers())
                    && type.hasAnnotation(Isis.DOMAIN_OBJECT)) {
                addFilesOf(type, spec.getMetaModel(), files);
            }
        }
        if (files.isEmpty()) {
            spec.addFacet(Grids.NONE);
        } else {
            Grids grids = new Grids(files, LookMethods.layoutMethodOf(spec).orElse(null));
            spec.addFacet(grids);
            LayoutOverrides.apply(spec, grids);
        }
    }

    private static void addFilesOf(ClassInfo type, MetaModel model, Map<String, LayoutFile> files) {
        String stem = folderOf(type) + type.getSimpleName();
        model.getFiles().subMap(stem + "-", stem + ".").forEach((path, text) -> {
            if (path.endsWith(ENDING)) {
                files.putIfAbsent(
                        path.substring(stem.length() + 1, path.length() - ENDING.length()),
                        LayoutFile.ofGrid(path, text, model.getRelease()));
            }
        });
        for (String ending : List.of(ENDING, FALLBACK_ENDING)) {
            // Ask the class for its resource first: a superclass may be in a library outside the domain, and two
            // versions of a bundle each have their own file at the same path.
            type.getResource(ending)
                    .or(() -> Optional.ofNullable(model.getFiles().get(stem + ending)))
                    .ifPresent(text -> files.computeIfAbsent(
                            "", usual -> LayoutFile.ofGrid(stem + ending, text, model.getRelease())));
        }
    }

    /** Returns {@code shop/} for {@code shop.Book}. */
    static String folderOf(ClassInfo type) {
        return type.getName().substring(0, type.getName().lastIndexOf('.') + 1).replace('.', '/');
    }
}
