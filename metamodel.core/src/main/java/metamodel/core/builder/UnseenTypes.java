package metamodel.core.builder;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.facets.MixinFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.ObjectFeature;
import metamodel.api.spec.ObjectSpecification;
import metamodel.core.assembly.Host;
import metamodel.core.link.LinkedClass;
import metamodel.core.model.Model;
import metamodel.core.model.Specification;
import metamodel.core.source.ClassSource;
import metamodel.core.source.Listing;

/** Names the classes that the model depends on and that cannot be found. */
final class UnseenTypes {
    private final String relation;
    private final Map<String, Set<ObjectSpecification>> users = new TreeMap<>();

    private UnseenTypes(String relation) {
        this.relation = relation;
    }

    static List<String> noticesOn(Model model, Host host) {
        UnseenTypes supertypes = new UnseenTypes("a supertype of ");
        UnseenTypes targets = new UnseenTypes("the target of the mixin ");
        UnseenTypes values = new UnseenTypes("the type of a member or parameter of ");
        boolean anyUnseen = model.anySpecification(UnseenTypes::isUnseen);
        for (ObjectSpecification spec : model.getSpecifications()) {
            spec.getClassInfo().getMissingTypes().forEach(missing -> supertypes.add(missing, spec));
            MixinFacet mixin = spec.getFacet(MixinFacet.class);
            if (mixin != null && mixin.target().isMissing()) {
                targets.add(mixin.target(), spec);
            }
            if (anyUnseen) {
                ((Specification) spec).forEachElement(element -> {
                    if (element instanceof ObjectFeature feature && isUnseen(feature.getSpecification())) {
                        values.add(feature.getSpecification().getClassInfo(), spec);
                    }
                });
            }
        }
        values.users.keySet().removeIf(name -> supertypes.users.containsKey(name) || targets.users.containsKey(name));
        return Stream.of(
                        supertypes.notices(host, Listing.MOST),
                        targets.notices(host, Listing.MOST),
                        values.notices(host, 1))
                .flatMap(List::stream)
                .toList();
    }

    /** A missing class does not count if the conventions know it by its name, as they know the common value types. */
    private static boolean isUnseen(ObjectSpecification type) {
        return type.getClassInfo().isMissing()
                && type.getBeanSort() == BeanSort.UNKNOWN
                && !type.getClassInfo().getMissingTypes().isEmpty();
    }

    private void add(ClassInfo missing, ObjectSpecification user) {
        users.computeIfAbsent(missing.getName(), name -> new LinkedHashSet<>()).add(user);
    }

    /** Gives each type its own notice, or all of them one if there are too many. Missing JDK classes need other advice, so they are listed separately. */
    private List<String> notices(Host host, int mostApart) {
        List<String> notices = new ArrayList<>();
        for (List<String> names : users.keySet().stream()
                .collect(Collectors.partitioningBy(UnseenTypes::isOfJava))
                .values()) {
            if (names.size() > mostApart) {
                notices.add(notice(names, host));
            } else {
                names.forEach(name -> notices.add(notice(List.of(name), host)));
            }
        }
        return notices;
    }

    private static boolean isOfJava(String name) {
        return name.startsWith("java.");
    }

    private String notice(List<String> missing, Host host) {
        List<ObjectSpecification> all = missing.stream()
                .flatMap(name -> users.getOrDefault(name, Set.of()).stream())
                .distinct()
                .toList();
        ClassSource source = ((LinkedClass) all.get(0).getClassInfo()).source();
        String advice = source.isBundle()
                ? "have the bundle " + source.label() + " import its package, or refresh it if that import is optional"
                : host.howToSupplyAClass();
        return "cannot find " + Listing.of(missing) + (missing.size() > 1 ? ", each " : ", ") + relation
                + all.get(0).getFullIdentifier()
                + (all.size() > 1 ? (missing.size() > 1 ? " or " : " and ") + (all.size() - 1) + " more" : "") + "; "
                + (isOfJava(missing.get(0))
                        ? "run the check on the Java that it was compiled for, which is newer than "
                                + Runtime.version().feature()
                        : advice);
    }
}
