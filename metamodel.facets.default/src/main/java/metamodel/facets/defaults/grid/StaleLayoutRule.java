package metamodel.facets.defaults.grid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import metamodel.api.classfile.SourceLocation;
import metamodel.api.spec.Identifier;
import metamodel.api.spec.MetaModel;
import metamodel.api.spec.ObjectFeature;
import metamodel.api.spec.ObjectMember;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.OneToManyAssociation;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorAbstract;
import metamodel.api.spi.Names;
import metamodel.api.spi.Rule;
import metamodel.facets.defaults.Isis;
import org.osgi.service.component.annotations.Component;

/**
 * Finds names in layout, menu and column files that match no class or member. The frameworks ignore such names
 * silently.
 */
@Component(service = MetaModelValidator.class)
@Convention(models = Isis.SHARED)
@Rule(
        id = "stale-layout",
        pure = true,
        description = "Layout, menu and column files name classes and members that exist.")
public final class StaleLayoutRule extends MetaModelValidatorAbstract {
    private static final Pattern FILE = Pattern.compile(
            "(.*/)?([^-.#/]+)(?:-[^/]*)?(?:#(_\\.)?([^./]+))?\\.(layout(?:\\.fallback)?\\.xml|columnOrder(?:\\.fallback)?\\.txt)");
    private static final Set<String> MEMBERS = Set.of("property", "collection", "action");

    @Override
    protected void validate(MetaModel model) {
        if (model.getFiles().isEmpty() || model.getSpecifications().isEmpty()) {
            return;
        }
        StaleNames stale = new StaleNames(model);
        for (LayoutFileUsage use : LayoutFileUsage.in(model)) {
            use.file().content().stream().flatMap(XmlElement::all).forEach(entry -> {
                if (MEMBERS.contains(entry.name())) {
                    checkMember(entry, use, stale);
                } else if (entry.name().equals("serviceAction")) {
                    checkMenuEntry(entry, use, model, stale);
                }
            });
        }
        List<Matcher> files = model.getFiles().keySet().stream()
                .map(FILE::matcher)
                .filter(Matcher::matches)
                .filter(file ->
                        !file.group(2).startsWith("menubars") && !file.group().equals(MenuFiles.pathOf(model)))
                .toList();
        Map<String, ObjectSpecification> byStem = new HashMap<>();
        for (ObjectSpecification spec : files.isEmpty() ? List.<ObjectSpecification>of() : model.getSpecifications()) {
            byStem.putIfAbsent(
                    LayoutFiles.folderOf(spec.getClassInfo())
                            + spec.getClassInfo().getSimpleName(),
                    spec);
        }
        files.forEach(file -> checkFile(file, byStem, model, stale));
        stale.report();
    }

    /** Subclasses may inherit a layout file, so a name is stale only if none of the types that use the file has it. */
    private static void checkMember(XmlElement entry, LayoutFileUsage use, StaleNames stale) {
        String id = entry.get("id");
        if (use.types().stream()
                .noneMatch(type ->
                        PageBuilder.memberOf(entry, type).isPresent() || StaleNames.mayExistOutsideModel(id, type))) {
            stale.add(
                    id,
                    entry.name(),
                    use.subject().association(id),
                    use.file().placeOf(entry),
                    use.types().stream()
                            .flatMap(ObjectSpecification::streamMembers)
                            .filter(member -> member.getFeatureType().name().equalsIgnoreCase(entry.name()))
                            .map(ObjectMember::getId));
        }
    }

    private static void checkMenuEntry(XmlElement entry, LayoutFileUsage use, MetaModel model, StaleNames stale) {
        String name = entry.get("objectType");
        String id = entry.get("id");
        ObjectSpecification service = Menus.serviceOf(entry, model).orElse(null);
        if (service == null && !name.matches("(org\\.apache\\.)?(isis|causeway).*")) {
            stale.add(
                    name,
                    "service",
                    use.subject().association(name),
                    use.file().placeOf(entry),
                    model.getSpecifications().stream()
                            .filter(Menus::isInTheMenus)
                            .map(ObjectSpecification::getObjectType));
        } else if (service != null
                && service.getAction(id).isEmpty()
                && !StaleNames.mayExistOutsideModel(id, service)) {
            stale.add(
                    id,
                    "action of " + name,
                    service.getIdentifier().association(id),
                    use.file().placeOf(entry),
                    service.streamActions().map(ObjectMember::getId));
        }
    }

    private static void checkFile(
            Matcher file, Map<String, ObjectSpecification> byStem, MetaModel model, StaleNames stale) {
        String folder = Objects.requireNonNullElse(file.group(1), "");
        String className = (folder + file.group(2)).replace('/', '.');
        ObjectSpecification type = byStem.get(folder + file.group(2));
        boolean columns = file.group().endsWith(".txt");
        if (type != null && columns) {
            checkColumns(file, type, stale);
        } else if (type == null
                && !(columns && isElementOfACollectionIn(folder, file.group(2), model))
                && isAbsent(className, folder, byStem)) {
            stale.add(
                    className,
                    "class",
                    Identifier.classIdentifier(className),
                    new SourceLocation(file.group(), 0),
                    byStem.keySet().stream()
                            .filter(stem -> stem.endsWith("/" + file.group(2)) || isClose(stem, folder, file.group(2)))
                            .map(stem -> stem.replace('/', '.')));
        }
    }

    private static boolean isClose(String stem, String folder, String name) {
        return stem.startsWith(folder) && Names.isClose(name, stem.substring(folder.length()), name.length());
    }

    /**
     * Tells whether the class that a file is named after is certain not to exist. A class that is not in the model may
     * still be on the class path, or in the domain without being a domain type. A file in a folder with no domain class
     * may override a library's layout, so it counts only if a class of the same simple name is in the model.
     */
    private static boolean isAbsent(String className, String folder, Map<String, ObjectSpecification> byStem) {
        String name = Names.withoutPackage(className);
        return byStem.entrySet().stream()
                .filter(entry ->
                        entry.getKey().startsWith(folder) || entry.getKey().endsWith("/" + name))
                .findFirst()
                .filter(neighbour ->
                        neighbour.getValue().getClassInfo().resolve(className).isMissing())
                .isPresent();
    }

    private static boolean isElementOfACollectionIn(String folder, String name, MetaModel model) {
        return model.getSpecifications().stream()
                .filter(spec -> LayoutFiles.folderOf(spec.getClassInfo()).equals(folder))
                .flatMap(ObjectSpecification::streamCollections)
                .anyMatch(collection -> collection
                        .getSpecification()
                        .getClassInfo()
                        .getSimpleName()
                        .equals(name));
    }

    private static void checkColumns(Matcher file, ObjectSpecification type, StaleNames stale) {
        String part = file.group(4);
        List<OneToManyAssociation> collections = Stream.concat(Stream.of(type), type.getSubtypes().stream())
                .flatMap(ObjectSpecification::streamCollections)
                .toList();
        Function<OneToManyAssociation, String> nameOf = collection -> file.group(3) == null
                ? collection.getId()
                : collection.getSpecification().getClassInfo().getSimpleName();
        ObjectSpecification rows = part == null
                ? type
                : collections.stream()
                        .filter(each -> nameOf.apply(each).equals(part))
                        .map(ObjectFeature::getSpecification)
                        .findFirst()
                        .orElse(null);
        if (rows == null && !StaleNames.mayExistOutsideModel(Objects.requireNonNull(part), type)) {
            stale.add(
                    part,
                    file.group(3) == null ? "collection" : "type of a collection's elements",
                    type.getIdentifier().association(part),
                    new SourceLocation(file.group(), 0),
                    collections.stream().map(nameOf));
        } else if (rows != null && rows.streamMembers().findAny().isPresent()) {
            List<String> ids = type.getMetaModel()
                    .getFiles()
                    .getOrDefault(file.group(), "")
                    .lines()
                    .map(ColumnOrderFiles::idOf)
                    .toList();
            for (int i = 0; i < ids.size(); i++) {
                String id = ids.get(i);
                if (!id.isEmpty()
                        && !ColumnOrderFiles.isColumn(id, rows)
                        && !StaleNames.mayExistOutsideModel(id, rows)) {
                    stale.add(
                            id,
                            "column",
                            rows.getIdentifier().association(id),
                            new SourceLocation(file.group(), i + 1),
                            rows.streamProperties().map(ObjectMember::getId));
                }
            }
        }
    }
}
