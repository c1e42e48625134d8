package metamodel.core.builder;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.ObjectFeature;
import metamodel.core.assembly.Host;
import metamodel.core.link.ClassKey;
import metamodel.core.model.Contents;
import metamodel.core.model.Model;
import metamodel.core.model.Specification;
import metamodel.core.model.TypeState;
import metamodel.core.source.ClassSource;
import metamodel.core.source.Listing;

/** Names the classes that the model depends on and that cannot be found. */
final class UnseenTypes {
    private final String relation;
    private final Map<String, Set<ClassKey>> users = new TreeMap<>();

    private UnseenTypes(String relation) {
        this.relation = relation;
    }

    static List<String> noticesOn(Model model, List<TypeState> ofDomain, Host host) {
        UnseenTypes supertypes = new UnseenTypes("a supertype of ");
        UnseenTypes targets = new UnseenTypes("the target of the mixin ");
        UnseenTypes values = new UnseenTypes("the type of a member or parameter of ");
        Contents contents = model.contents();
        Set<ClassKey> unseen = contents.index().all().stream()
                .filter(key -> isUnseen(Objects.requireNonNull(contents.stateOf(key))))
                .collect(Collectors.toSet());
        // Looking into members makes the notices depend on them, so only those types are looked into that need it.
        Set<ClassKey> referring = new HashSet<>();
        for (TypeState type : ofDomain) {
            type.type().getMissingTypes().forEach(missing -> supertypes.add(missing.getName(), type.key()));
            ClassKey target = type.links().target();
            if (target != null && target.peek().isMissing()) {
                targets.add(target.name(), type.key());
            }
            if (!unseen.isEmpty() && !Collections.disjoint(unseen, type.links().references())) {
                referring.add(type.key());
                if (target != null) {
                    referring.add(target);
                    referring.addAll(contents.subtypesOf(target));
                }
            }
        }
        ofDomain.stream()
                .map(TypeState::key)
                .filter(referring::contains)
                .forEach(key -> model.of(key).forEachElement(element -> {
                    if (element instanceof ObjectFeature feature
                            && unseen.contains(((Specification) feature.getSpecification()).key())) {
                        values.add(feature.getSpecification().getFullIdentifier(), key);
                    }
                }));
        values.users.keySet().removeIf(name -> supertypes.users.containsKey(name) || targets.users.containsKey(name));
        return Stream.of(
                        supertypes.notices(host, Listing.MOST),
                        targets.notices(host, Listing.MOST),
                        values.notices(host, 1))
                .flatMap(List::stream)
                .toList();
    }

    /** A missing class does not count if the conventions know it by its name, as they know the common value types. */
    private static boolean isUnseen(TypeState type) {
        return type.type().isMissing()
                && type.sort() == BeanSort.UNKNOWN
                && !type.type().getMissingTypes().isEmpty();
    }

    private void add(String missing, ClassKey user) {
        users.computeIfAbsent(missing, name -> new LinkedHashSet<>()).add(user);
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
        List<ClassKey> all = missing.stream()
                .flatMap(name -> users.getOrDefault(name, Set.of()).stream())
                .distinct()
                .toList();
        ClassSource source = all.get(0).source();
        String advice = source.isBundle()
                ? "have the bundle " + source.label() + " import its package, or refresh it if that import is optional"
                : host.howToSupplyAClass();
        return "cannot find " + Listing.of(missing) + (missing.size() > 1 ? ", each " : ", ") + relation
                + all.get(0).name()
                + (all.size() > 1 ? (missing.size() > 1 ? " or " : " and ") + (all.size() - 1) + " more" : "") + "; "
                + (isOfJava(missing.get(0))
                        ? "run the check on the Java that it was compiled for, which is newer than "
                                + Runtime.version().feature()
                        : advice);
    }
}
