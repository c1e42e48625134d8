package metamodel.core.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import metamodel.api.facets.AliasesFacet;
import metamodel.api.facets.InactiveProfileFacet;
import metamodel.core.link.ClassKey;
import metamodel.core.link.Membership;

/**
 * Which types a model has, and how to find them. It holds keys alone, and depends only on the {@linkplain
 * TypeState#hasShapeOf shapes} of the types, so revisions share it until one of those changes.
 */
public final class Index {
    public static final Index EMPTY = new Index(List.of(), Set.of(), Map.of());

    private final List<ClassKey> all = new ArrayList<>();
    private final List<ClassKey> ofDomain = new ArrayList<>();
    private final List<ClassKey> ofLibraries = new ArrayList<>();
    private final Map<ClassKey, Integer> positions;
    private final Map<String, List<ClassKey>> byName;
    private final Map<ClassKey, List<ClassKey>> subtypes = new IdentityHashMap<>();
    private final Map<ClassKey, List<ClassKey>> mixins = new IdentityHashMap<>();
    private final Map<String, ClassKey> byObjectType;
    private final Set<ClassKey> unloaded;
    private final Map<ClassKey, InactiveProfileFacet> inactiveProfiles;

    /**
     * @param types these must include all that they refer to. Those with the same name keep their order
     * @param unloaded the classes that do not count as discovered, whatever the factories say
     * @param inactiveProfiles the classes that are left out because their profile is not active
     */
    public Index(
            Collection<TypeState> types, Set<ClassKey> unloaded, Map<ClassKey, InactiveProfileFacet> inactiveProfiles) {
        this.unloaded = unloaded;
        this.inactiveProfiles = inactiveProfiles;
        List<TypeState> sorted = new ArrayList<>(types);
        sorted.sort(Comparator.comparing(type -> type.type().getName()));
        positions = new IdentityHashMap<>(sorted.size());
        byName = new HashMap<>(2 * sorted.size());
        for (TypeState type : sorted) {
            positions.put(type.key(), all.size());
            all.add(type.key());
            if (type.isInDomain()) {
                addToDomain(type);
            } else if (type.membership() == Membership.LIBRARY) {
                ofLibraries.add(type.key());
            }
        }
        sorted.stream().filter(type -> !type.isInDomain()).forEach(type -> addByName(type.key()));
        byObjectType = objectTypesOf(sorted);
    }

    private void addToDomain(TypeState type) {
        ofDomain.add(type.key());
        addByName(type.key());
        type.links().ancestors().forEach(supertype -> add(subtypes, supertype, type.key()));
        if (type.links().target() != null) {
            add(mixins, type.links().target(), type.key());
        }
    }

    private void addByName(ClassKey key) {
        byName.merge(
                key.name(),
                List.of(key),
                (first, later) -> Stream.concat(first.stream(), later.stream()).toList());
    }

    private static void add(Map<ClassKey, List<ClassKey>> lists, ClassKey key, ClassKey item) {
        lists.computeIfAbsent(key, first -> new ArrayList<>(2)).add(item);
    }

    /** A concrete type comes before an abstract one, and any object type before an alias. */
    static Map<String, ClassKey> objectTypesOf(List<TypeState> sorted) {
        Map<String, ClassKey> found = new HashMap<>(2 * sorted.size());
        List<TypeState> ofDomain = sorted.stream().filter(TypeState::isInDomain).toList();
        for (TypeState type : ofDomain) {
            found.merge(
                    type.objectType(),
                    type.key(),
                    (first, later) -> first.peek().isAbstract() && !later.peek().isAbstract() ? later : first);
        }
        for (TypeState type : ofDomain) {
            AliasesFacet aliases = type.facet(AliasesFacet.class);
            if (aliases != null) {
                aliases.values().forEach(alias -> found.putIfAbsent(alias, type.key()));
            }
        }
        return found;
    }

    /** Returns every type, also those outside the domain, sorted by name. */
    public List<ClassKey> all() {
        return all;
    }

    public List<ClassKey> ofDomain() {
        return ofDomain;
    }

    List<ClassKey> ofLibraries() {
        return ofLibraries;
    }

    /** Returns where the type is in {@link #all}, or -1. */
    public int positionOf(ClassKey key) {
        return positions.getOrDefault(key, -1);
    }

    /** Returns the types with the name, those of the domain first. */
    List<ClassKey> named(String className) {
        return byName.getOrDefault(className, List.of());
    }

    /** Returns the types by their object types, as the factories gave them. */
    public Map<String, ClassKey> byObjectType() {
        return byObjectType;
    }

    public List<ClassKey> subtypesOf(ClassKey type) {
        return subtypes.getOrDefault(type, List.of());
    }

    /** Returns the mixins of this very type, without those of its supertypes. */
    public List<ClassKey> mixinsOf(ClassKey type) {
        return mixins.getOrDefault(type, List.of());
    }

    public boolean loads(ClassKey type) {
        return !unloaded.contains(type);
    }

    public Map<ClassKey, InactiveProfileFacet> inactiveProfiles() {
        return inactiveProfiles;
    }
}
