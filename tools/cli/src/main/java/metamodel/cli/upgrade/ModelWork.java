package metamodel.cli.upgrade;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import metamodel.api.ElementChange;
import metamodel.api.ModelDiff;
import metamodel.api.Revision;
import metamodel.api.classfile.SourceLocation;
import metamodel.api.facets.DigitsFacet;
import metamodel.api.facets.EditingFacet;
import metamodel.api.facets.HiddenFacet;
import metamodel.api.facets.MandatoryFacet;
import metamodel.api.facets.MaxLengthFacet;
import metamodel.api.facets.NamedFacet;
import metamodel.api.facets.RegExFacet;
import metamodel.api.facets.SortFacet;
import metamodel.api.facets.TypeOfFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.Deficiency;
import metamodel.api.spec.Facet;
import metamodel.api.spec.FacetHolder;
import metamodel.api.spec.ObjectActionParameter;
import metamodel.api.spec.ObjectMember;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.Trait;
import metamodel.export.Views;

/** Lists what differs between an application's model now, and its model under the later release. */
record ModelWork(Revision now, Revision then, Renames renames, WorkList work) {
    /** The facets whose changes the application's users would notice. */
    private static final Set<Class<? extends Facet>> NOTICED = Set.of(
            SortFacet.class,
            NamedFacet.class,
            HiddenFacet.class,
            EditingFacet.class,
            MandatoryFacet.class,
            MaxLengthFacet.class,
            DigitsFacet.class,
            RegExFacet.class,
            TypeOfFacet.class);

    void list() {
        now.getSpecifications().forEach(this::checkObjectType);
        List<ModelDiff.Entry> noticed = then.changesSince(now).stream()
                .filter(change -> isNoticed(change) && isTheApplications(change) && !isOnlyRenamed(change.entry()))
                .map(ElementChange::entry)
                .toList();
        String changes = Views.changes(new ModelDiff(now.getNumber(), then.getNumber(), noticed), now, then);
        for (String change : changes.split("\n(?! )", -1)) {
            if (!change.isEmpty()) {
                work.add(WorkList.Topic.MODEL, change.replace("\n    ", "\n"));
            }
        }
        listDeficiencies();
    }

    /** The framework's own entities count too, since they are stored with the application's. */
    private void checkObjectType(ObjectSpecification spec) {
        String name = spec.getFullIdentifier();
        boolean ofFramework = renames.isOfFramework(name.replace('.', '/'));
        boolean stored = ofFramework
                ? spec.getBeanSort() == BeanSort.ENTITY
                : spec.getBeanSort().isDomainObject() || spec.getBeanSort() == BeanSort.SERVICE;
        then.getSpecification(renames.inText(name))
                .filter(later ->
                        stored && !spec.isAbstract() && !later.getObjectType().equals(spec.getObjectType()))
                .filter(later ->
                        !then.getSpecificationByObjectType(spec.getObjectType()).equals(Optional.of(later)))
                .map(later -> name + ": " + spec.getObjectType() + " -> " + later.getObjectType())
                .ifPresent(change -> work.add(
                        WorkList.Topic.OBJECT_TYPES,
                        ofFramework || !then.getRelease().has(Trait.NAMED_TYPES)
                                ? change
                                : change + "\nto keep it, add @Named(\"" + spec.getObjectType() + "\")",
                        spec.getClassInfo().getLocation().filter(any -> !ofFramework).map(Site::of).stream()
                                .toList()));
    }

    static boolean isNoticed(ElementChange change) {
        return change.entry().kind() == ModelDiff.Kind.ELEMENT
                || Stream.of(change.facetBefore(), change.facetAfter())
                        .anyMatch(facet -> facet != null && NOTICED.contains(facet.facetType()));
    }

    /** What the framework declares or mixes in comes and goes with its jars, and a class outside the model is no news. */
    private boolean isTheApplications(ElementChange change) {
        FacetHolder element = Objects.requireNonNull(change.before() == null ? change.after() : change.before());
        FacetHolder holder = element instanceof ObjectActionParameter parameter ? parameter.getAction() : element;
        ObjectSpecification type =
                holder instanceof ObjectMember member ? member.getOwner() : (ObjectSpecification) holder;
        Stream<String> declarers = holder instanceof ObjectMember member
                ? Stream.of(member.getMethod().getDeclaringClass().getName())
                : Stream.empty();
        boolean shown = type.getBeanSort().isDomainObject() || type.getBeanSort() == BeanSort.SERVICE;
        return (shown || (holder == type && change.before() != null && change.after() != null))
                && !type.isAbstract()
                && Stream.concat(declarers, Stream.of(type.getFullIdentifier()))
                        .noneMatch(name -> renames.isOfFramework(name.replace('.', '/')));
    }

    private boolean isOnlyRenamed(ModelDiff.Entry entry) {
        return entry.before() != null
                && withoutOrigin(renames.inText(entry.before())).equals(withoutOrigin(String.valueOf(entry.after())));
    }

    /** Which annotation states a constraint, and how a type was found, are of no concern to a user. */
    private static String withoutOrigin(String facet) {
        return facet.replaceFirst(", (statedBy|discovered)=[^\\]]*", "");
    }

    private void listDeficiencies() {
        Set<List<Object>> known = now.getValidationResult().deficiencies().stream()
                .map(each -> List.<Object>of(
                        each.ruleId(),
                        each.severity(),
                        renames.ofSetting(each.element().toString())))
                .collect(Collectors.toSet());
        Map<String, SourceLocation> placesOfKeys = new HashMap<>();
        now.getSettings().getPlaces().forEach((key, place) -> placesOfKeys.put(renames.ofSetting(key), place));
        for (Deficiency each : then.getValidationResult().deficiencies()) {
            String element = each.element().toString();
            if (known.contains(List.<Object>of(each.ruleId(), each.severity(), element))) {
                continue;
            }
            if (!each.ruleId().equals("dead-setting")) {
                work.add(
                        each.isError() ? WorkList.Topic.FAULTS : WorkList.Topic.WARNINGS,
                        each.ruleId() + ": " + each.describe(),
                        Stream.ofNullable(each.location()).map(Site::of).toList());
            } else if (renames.ofSetting(element).equals(element)) {
                work.add(
                        WorkList.Topic.SETTINGS,
                        each.message(),
                        Stream.ofNullable(placesOfKeys.get(element))
                                .map(Site::of)
                                .toList());
            }
        }
    }
}
