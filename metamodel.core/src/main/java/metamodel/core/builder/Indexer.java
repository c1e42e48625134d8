package metamodel.core.builder;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import metamodel.api.facets.InactiveProfileFacet;
import metamodel.api.spec.Application;
import metamodel.api.spec.BeanSort;
import metamodel.core.link.ClassKey;
import metamodel.core.link.ClassSpace;
import metamodel.core.link.Membership;
import metamodel.core.model.Basis;
import metamodel.core.model.Index;
import metamodel.core.model.Reach;
import metamodel.core.model.TypeState;
import metamodel.core.release.Switch;
import metamodel.core.work.Job;

/**
 * Finds the types of a model: first the domain classes that the factories discover, and then every class that those
 * extend or refer to.
 */
final class Indexer {
    private static final List<String> BOXED =
            List.of("Boolean", "Byte", "Character", "Double", "Float", "Integer", "Long", "Short", "String");

    /** The declaration of each type of the model. */
    final Map<ClassKey, Declarations.Subject> chosen;

    /** Those, and the declarations that showed that a class is not in the model. */
    final Set<Declarations.Subject> used;

    private final ClassSpace space;
    private final Basis basis;
    private final Application application;
    private final Declarations declarations;
    private final Set<ClassKey> unloaded;
    private final Job job;
    private final Map<ClassKey, Membership> memberships;
    private final Map<ClassKey, TypeState> types;

    /** @param unloaded the classes that do not count as discovered, whatever the factories say */
    Indexer(ClassSpace space, Inputs inputs, Declarations declarations, Set<ClassKey> unloaded, Job job) {
        this.space = space;
        this.declarations = declarations;
        this.unloaded = unloaded;
        this.job = job;
        basis = inputs.basis;
        application = inputs.application.peek();
        memberships = space.link(inputs.domain.peek());
        chosen = new IdentityHashMap<>(memberships.size());
        used = Collections.newSetFromMap(new IdentityHashMap<>(memberships.size()));
        types = new LinkedHashMap<>(2 * memberships.size());
    }

    Index index() {
        admitLoadedLibraryClasses();
        List<TypeState> candidates = declare(
                memberships.keySet().stream().filter(Indexer::mayBeDiscovered).toList(), false);
        Map<ClassKey, InactiveProfileFacet> inactiveProfiles = new IdentityHashMap<>();
        List<TypeState> discovered = new ArrayList<>();
        for (TypeState type : candidates) {
            Optional.ofNullable(type.facet(InactiveProfileFacet.class))
                    .ifPresent(facet -> inactiveProfiles.put(type.key(), facet));
            if (type.links().discovered() && !unloaded.contains(type.key())) {
                discovered.add(type);
            }
        }
        admitTargetsOf(discovered);
        addWithReferences(discovered);
        if (!types.isEmpty()) {
            // A client gets the value of an int property as an Integer, and may ask for the specification of that.
            addWithReferences(declare(
                    BOXED.stream()
                            .map(name -> space.keyOf("java.lang." + name))
                            .filter(key -> !types.containsKey(key))
                            .toList(),
                    true));
        }
        addReachedLibraryClasses();
        Index index = new Index(types.values(), unloaded, inactiveProfiles);
        ModelSize.checkMixins(index, types);
        return index;
    }

    private static boolean mayBeDiscovered(ClassKey key) {
        key.peek().getSupertypes(); // reports a cycle even in a class that stays outside the model
        return !key.peek().isAbstract() && !key.peek().getSimpleName().isEmpty();
    }

    private List<TypeState> declare(List<ClassKey> keys, boolean referredTo) {
        List<Declarations.Subject> subjects = new ArrayList<>(keys.size());
        for (ClassKey key : keys) {
            Declarations.Subject subject =
                    declarations.subjectOf(key, memberships.getOrDefault(key, Membership.OUTSIDE), referredTo);
            subjects.add(subject);
            chosen.put(key, subject);
        }
        used.addAll(subjects);
        declarations.refresh(subjects, job);
        return subjects.stream().map(each -> declarations.resultOf(each).peek()).toList();
    }

    private boolean isOnTheClassPath(ClassKey key) {
        return !memberships.containsKey(key)
                && key.peek().hasFile()
                && !key.source().isBundle();
    }

    /** Takes in the domain objects, services and mixins that the application loads from its class path. */
    private void admitLoadedLibraryClasses() {
        List<ClassKey> loaded = application.getLibraryClasses().stream()
                .map(ClassKey::of)
                .filter(this::isOnTheClassPath)
                .distinct()
                .toList();
        for (TypeState type : declare(loaded, true)) {
            if (type.links().discovered() && type.isDomainType()) {
                memberships.put(
                        type.key(), application.isOfFramework(type.type()) ? Membership.GUEST : Membership.INSIDE);
            }
        }
    }

    /**
     * Takes a mixin's target into the model as a guest, if it is a domain object or service on the class path. A
     * mixin's member is checked as a member of its target, and that check needs the target's own members too.
     */
    private void admitTargetsOf(List<TypeState> discovered) {
        List<ClassKey> targets = discovered.stream()
                .map(type -> type.links().target())
                .filter(key ->
                        key != null && isOnTheClassPath(key) && !key.peek().isAbstract())
                .distinct()
                .toList();
        declare(targets, true).stream()
                .filter(type -> type.sort().isDomainObject() || type.sort() == BeanSort.SERVICE)
                .forEach(type -> memberships.put(type.key(), Membership.GUEST));
    }

    /** Adds the types, and all the classes that they refer to, directly or indirectly. */
    private void addWithReferences(List<TypeState> first) {
        List<TypeState> wave = first;
        while (!wave.isEmpty()) {
            wave.forEach(type -> types.put(type.key(), type));
            Set<ClassKey> next = new LinkedHashSet<>();
            for (TypeState type : wave) {
                if (isGuestByReference(type)) {
                    memberships.put(type.key(), Membership.GUEST);
                    next.add(type.key());
                }
                for (ClassKey key : type.links().references()) {
                    if (!types.containsKey(key)) {
                        next.add(key);
                    }
                }
            }
            wave = declare(List.copyOf(next), true);
        }
    }

    /** An application that loads classes from its class path also has the domain objects there that its types refer to. */
    private boolean isGuestByReference(TypeState type) {
        return type.membership() == Membership.OUTSIDE
                && type.links().discovered()
                && type.sort().isDomainObject()
                && !type.type().isAbstract()
                && isOnTheClassPath(type.key())
                && !application.getLibraryClasses().isEmpty();
    }

    private void addReachedLibraryClasses() {
        for (int step = 0; step < basis.signatureDepth() && basis.isOn(Switch.CHECK_LIBRARIES); step++) {
            List<ClassKey> libraries = new ArrayList<>(types.values().stream()
                    .filter(Indexer::isPlainLibraryClass)
                    .map(TypeState::key)
                    .toList());
            if (!libraries.isEmpty()) {
                Reach reach =
                        new Reach(types.values(), key -> !unloaded.contains(key), types::get, basis.signatureDepth());
                libraries.removeIf(key -> !reach.includes(key));
            }
            if (libraries.isEmpty()) {
                return;
            }
            libraries.forEach(key -> memberships.put(key, Membership.LIBRARY));
            addWithReferences(declare(libraries, true));
        }
    }

    /**
     * Tells whether this is an ordinary class of a library on the class path. A library's domain objects do not count,
     * since they are checked when that library is built.
     */
    private static boolean isPlainLibraryClass(TypeState type) {
        return type.membership() == Membership.OUTSIDE
                && (type.sort() == BeanSort.UNKNOWN
                        || (type.sort() == BeanSort.VIEW_MODEL && !type.links().discovered()))
                && type.type().hasFile()
                && !type.type().getName().startsWith("java.")
                && !type.type().isContainer();
    }
}
