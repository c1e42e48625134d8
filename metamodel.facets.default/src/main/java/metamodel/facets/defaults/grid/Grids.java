package metamodel.facets.defaults.grid;

import java.util.Collections;
import java.util.Optional;
import java.util.SortedMap;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.facets.Interaction;
import metamodel.api.facets.LayoutFacet;
import metamodel.api.spec.LayoutNode;
import metamodel.api.spec.ObjectSpecification;
import org.jspecify.annotations.Nullable;

/**
 * The facet that holds a type's layout files.
 *
 * @param byVariant the files by variant name; the default layout has the empty name
 * @param chooser the type's {@code layout()} method, which returns the variant for an object; null if it has none
 */
record Grids(
        SortedMap<String, LayoutFile> byVariant, @Nullable MethodInfo chooser) implements LayoutFacet {
    static final Grids NONE = new Grids(Collections.emptySortedMap(), null);

    Optional<XmlElement> gridOf(String variant) {
        return Optional.ofNullable(byVariant.getOrDefault(variant, byVariant.get("")))
                .flatMap(LayoutFile::content);
    }

    @Override
    public LayoutNode layOut(ObjectSpecification spec, String variant) {
        return new PageBuilder(spec).layOut(gridOf(variant).orElse(DefaultGrid.GRID));
    }

    @Override
    public String variantOf(Interaction interaction) {
        return chooser != null && interaction.call(chooser) instanceof String variant ? variant : "";
    }

    @Override
    public String toString() {
        return "LayoutFacet[files=" + byVariant.values() + "]";
    }
}
