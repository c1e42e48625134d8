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
 * The layout files of a type.
 *
 * @param byVariant the files by the name of their variant, which is empty for the usual one
 * @param chooser the method {@code layout()}, which names an object's variant
 */
record Grids(
        SortedMap<String, LayoutFile> byVariant, @Nullable MethodInfo chooser) implements LayoutFacet {
    static final Grids NONE = new Grids(Collections.emptySortedMap(), null);

    Optional<Xml> gridOf(String variant) {
        return Optional.ofNullable(byVariant.getOrDefault(variant, byVariant.get("")))
                .flatMap(LayoutFile::content);
    }

    @Override
    public LayoutNode layOut(ObjectSpecification spec, String variant) {
        return new Page(spec).layOut(gridOf(variant).orElse(DefaultGrid.GRID));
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
