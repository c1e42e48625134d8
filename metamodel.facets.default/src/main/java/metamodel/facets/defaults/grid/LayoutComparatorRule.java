package metamodel.facets.defaults.grid;

import java.util.Optional;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.facets.LayoutFacet;
import metamodel.api.spec.Deficiency;
import metamodel.api.spec.MetaModel;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.Trait;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import metamodel.facets.defaults.Isis;
import org.osgi.service.component.annotations.Component;

/**
 * Finds a {@code sortedBy} in a layout file that names no comparator. Causeway loads the class as it applies the
 * file at startup; see {@code SortedByFacetForCollectionLayoutXml}. A variant of the layout is not read until it is shown.
 */
@Component
@Convention(models = Isis.SHARED)
@Rule(
        id = "layout-comparator",
        local = true,
        description = "The class that a layout file sorts a collection by is a Comparator.")
public final class LayoutComparatorRule implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        MetaModel model = spec.getMetaModel();
        if (spec.isReached() && spec.getFacet(LayoutFacet.class) instanceof Grids grids) {
            grids.byVariant()
                    .forEach((variant, file) -> file.content().stream()
                            .flatMap(grid -> grid.all("collection"))
                            .forEach(entry -> check(
                                    entry,
                                    file,
                                    spec,
                                    variant.isEmpty() && model.getRelease().has(Trait.LAYOUT_FILES))));
        }
        return true;
    }

    private static void check(XmlElement entry, LayoutFile file, ObjectSpecification spec, boolean atStart) {
        Optional<ClassInfo> named = entry.find("sortedBy").map(spec.getClassInfo()::resolve);
        spec.getCollection(entry.get("id"))
                .ifPresent(collection -> named.filter(type -> type.isMissing()
                                || (!type.isSubtypeOf("java.util.Comparator")
                                        && type.getMissingTypes().isEmpty()))
                        .ifPresent(type -> spec.getMetaModel()
                                .addDeficiency(
                                        collection.getIdentifier(),
                                        atStart && (!type.isMissing() || isSurelyGone(type, spec))
                                                ? Deficiency.Severity.ERROR
                                                : Deficiency.Severity.WARNING,
                                        collection.getIdentifier() + " is sorted by " + type.getName() + " in "
                                                + file.name()
                                                + (type.isMissing()
                                                        ? ", which cannot be found"
                                                        : ", which is no Comparator")
                                                + "\nname a class that implements Comparator, with $ before a nested one",
                                        file.placeOf(entry))));
    }

    /** A class from another party's package may be in a library that the check was not given. */
    private static boolean isSurelyGone(ClassInfo comparator, ObjectSpecification spec) {
        return rootOf(comparator.getName()).equals(rootOf(spec.getFullIdentifier()))
                || !spec.getClassInfo()
                        .resolve("org.springframework.context.ApplicationContext")
                        .isMissing();
    }

    private static String rootOf(String className) {
        return className.replaceFirst("^((?:\\w{2,3}\\.)?\\w+).*", "$1");
    }
}
