package metamodel.facets.defaults.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import metamodel.api.facets.LayoutFacet;
import metamodel.api.facets.MenuBarsFacet;
import metamodel.api.spec.Identifier;
import metamodel.api.spec.MetaModel;
import metamodel.api.spec.ObjectSpecification;

/**
 * A layout file, and the types that it lays out.
 *
 * @param subject the class that the file is named after; for the menus, {@code menubars}
 */
record LayoutFileUsage(LayoutFile file, Identifier subject, List<ObjectSpecification> types) {
    /** Returns every layout or menu file that the model uses, once each and sorted by path, but for the framework's own. */
    static List<LayoutFileUsage> in(MetaModel model) {
        SortedMap<String, LayoutFileUsage> byPath = new TreeMap<>();
        for (ObjectSpecification spec : model.getSpecifications()) {
            if (spec.getFacet(LayoutFacet.class) instanceof Grids grids) {
                grids.byVariant().values().stream()
                        .filter(file -> model.getFiles().containsKey(file.path())
                                || !model.getApplication().isOfFramework(spec.getClassInfo()))
                        .forEach(file -> byPath.computeIfAbsent(
                                        file.path(),
                                        path -> new LayoutFileUsage(file, ownerOf(file, spec), new ArrayList<>()))
                                .types
                                .add(spec));
            }
            if (spec.getFacet(MenuBarsFacet.class) instanceof Menus menus && menus.file() != null) {
                byPath.put(
                        menus.file().path(),
                        new LayoutFileUsage(menus.file(), Identifier.classIdentifier("menubars"), List.of()));
            }
        }
        return List.copyOf(byPath.values());
    }

    private static Identifier ownerOf(LayoutFile file, ObjectSpecification user) {
        String name = file.name().split("[-.]", 2)[0];
        return Stream.concat(Stream.of(user), user.getSupertypes().stream())
                .filter(type -> type.getClassInfo().getSimpleName().equals(name))
                .findFirst()
                .orElse(user)
                .getIdentifier();
    }
}
