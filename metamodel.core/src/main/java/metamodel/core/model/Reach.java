package metamodel.core.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import metamodel.api.facets.SkippedSuperclassFacet;
import metamodel.api.spec.BeanSort;
import metamodel.core.link.ClassKey;
import metamodel.core.link.Membership;
import org.jspecify.annotations.Nullable;

/**
 * Works out which types the real framework would introspect. It starts with the types that it discovers, and follows
 * the types in their method signatures for as many steps as the release says. Going to a superclass takes no step.
 */
public final class Reach {
    private final Map<ClassKey, Route> routes = new IdentityHashMap<>();
    private final Function<ClassKey, @Nullable TypeState> states;

    /**
     * How many steps it takes to reach a type, and the last domain class on the path to it.
     *
     * @param mention which of that class's mentions the path takes; -1 if it takes none
     */
    record Route(int steps, ClassKey owner, int mention) {}

    /**
     * @param loads tells whether the application loads a class
     * @param states gives the state of a class, or null if it has none yet
     */
    public Reach(
            Collection<TypeState> all,
            Predicate<ClassKey> loads,
            Function<ClassKey, @Nullable TypeState> states,
            int mostSteps) {
        this.states = states;
        List<TypeState> level = new ArrayList<>();
        for (TypeState type : all) {
            if (type.links().discovered() && type.isInDomain() && !type.type().isAbstract() && loads.test(type.key())) {
                enter(type, new Route(0, type.key(), -1), level);
            }
        }
        for (int steps = 0; steps <= mostSteps; steps++) {
            addSuperclasses(level);
            List<TypeState> next = new ArrayList<>();
            for (TypeState type : steps < mostSteps ? level : List.<TypeState>of()) {
                follow(type, next);
            }
            level = next;
        }
    }

    /**
     * Adds the superclasses that are in the domain. One from a library is left out: it is checked only through the
     * methods that its subclass inherits.
     */
    private void addSuperclasses(List<TypeState> level) {
        for (int i = 0; i < level.size(); i++) {
            TypeState type = level.get(i);
            TypeState superclass =
                    type.type().getSuperclass().map(ClassKey::of).map(states).orElse(null);
            if (superclass != null
                    && superclass.isInDomain()
                    && type.sort() != BeanSort.VALUE
                    && type.facet(SkippedSuperclassFacet.class) == null) {
                enter(superclass, Objects.requireNonNull(routes.get(type.key())), level);
            }
        }
    }

    private void follow(TypeState type, List<TypeState> next) {
        Route way = Objects.requireNonNull(routes.get(type.key()));
        List<Mention> mentions = type.sort() == BeanSort.VALUE || type.membership() == Membership.GUEST
                ? List.of()
                : type.links().mentions();
        for (int i = 0; i < mentions.size(); i++) {
            ClassKey mentioned = mentions.get(i).type();
            TypeState target = routes.containsKey(mentioned) ? null : states.apply(mentioned);
            if (target != null) {
                enter(
                        target,
                        type.isInDomain()
                                ? new Route(way.steps + 1, type.key(), i)
                                : new Route(way.steps + 1, way.owner, way.mention),
                        next);
            }
        }
    }

    private void enter(TypeState type, Route way, List<TypeState> level) {
        if (routes.putIfAbsent(type.key(), way) == null) {
            level.add(type);
        }
    }

    /** Returns the way to each type that is reached. */
    Map<ClassKey, Route> routes() {
        return routes;
    }

    public boolean includes(ClassKey type) {
        return routes.containsKey(type);
    }
}
