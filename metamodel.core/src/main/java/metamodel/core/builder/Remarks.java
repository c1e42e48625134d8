package metamodel.core.builder;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import metamodel.api.MetaModelService;
import metamodel.api.spec.BeanSort;
import metamodel.core.assembly.Host;
import metamodel.core.model.Contents;
import metamodel.core.model.Index;
import metamodel.core.model.Model;
import metamodel.core.model.TypeState;
import metamodel.core.source.ClassSource;
import metamodel.core.source.Domain;
import metamodel.core.source.Listing;
import metamodel.core.source.Ties;

/**
 * What there is to say about a model besides its deficiencies.
 *
 * @param notices warnings about classes that could not be found or are left out, and about bundles that add nothing
 * @param hasDomain whether some class was recognised, even one without members or one that the application does not load
 */
record Remarks(List<String> notices, boolean hasDomain, Ties ties) {
    static Remarks on(Model model, Domain domain, Host host) {
        Contents contents = model.contents();
        List<TypeState> types = contents.index().ofDomain().stream()
                .map(key -> Objects.requireNonNull(contents.stateOf(key)))
                .toList();
        List<String> notices = new ArrayList<>(onInactiveProfiles(contents.index(), host));
        notices.addAll(onBarrenBundles(types, domain));
        List<String> unseen = UnseenTypes.noticesOn(model, types, host);
        notices.addAll(unseen);
        if (!unseen.isEmpty()) {
            notices.addAll(domain.classPathAdvice());
        }
        return new Remarks(
                notices,
                !model.getApplication().getUnloaded().isEmpty()
                        || types.stream()
                                .anyMatch(type -> type.isDomainType()
                                        || (type.sort() == BeanSort.BEAN
                                                && type.links().discovered())),
                tiesAmong(types));
    }

    private static List<String> onInactiveProfiles(Index index, Host host) {
        Map<String, List<String>> byProfile = new TreeMap<>();
        index.inactiveProfiles()
                .forEach((type, facet) -> byProfile
                        .computeIfAbsent(String.join("' or '", facet.profiles()), profile -> new ArrayList<>())
                        .add(type.name()));
        List<String> notices = new ArrayList<>();
        byProfile.forEach(
                (profile, classes) -> notices.add((classes.size() == 1 ? "1 class is" : classes.size() + " classes are")
                        + " not checked without the profile '" + profile + "': "
                        + Listing.of(classes.stream().sorted().toList()) + "; "
                        + (profile.matches(".*[!&|].*")
                                ? "some releases take such an expression for a name"
                                : "to take that in, " + host.howToActivateAProfile())));
        return notices;
    }

    /** The verdict on the other bundles would hide one that adds no type. A model without any is refused anyway. */
    private static List<String> onBarrenBundles(List<TypeState> types, Domain domain) {
        Set<ClassSource> barren = new LinkedHashSet<>(types.isEmpty() ? List.of() : domain.bundles());
        types.forEach(type -> barren.remove(type.key().source()));
        return barren.stream()
                .map(bundle -> "the domain bundle " + bundle.label()
                        + " adds no type to the model; annotate its classes, or add ';unannotated=true' to its "
                        + MetaModelService.DOMAIN_HEADER + " header")
                .toList();
    }

    private static Ties tiesAmong(List<TypeState> types) {
        Ties ties = new Ties();
        for (TypeState type : types) {
            ClassSource own = type.key().source();
            type.links().ancestors().forEach(supertype -> ties.add(own, supertype.source()));
            if (type.links().target() != null) {
                ties.add(own, type.links().target().source());
            }
        }
        return ties;
    }
}
