package metamodel.core.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import metamodel.core.link.ClassKey;
import org.jspecify.annotations.Nullable;

/** What the rules can ask about a model besides its {@link Index}. It follows from the shapes that post-processing left. */
public final class Overview {
    /** Null where every type counts as reached. */
    private final @Nullable Map<ClassKey, Reach.Route> routes;

    private final Map<String, ClassKey> byObjectType;

    private Overview(@Nullable Map<ClassKey, Reach.Route> routes, Map<String, ClassKey> byObjectType) {
        this.routes = routes;
        this.byObjectType = byObjectType;
    }

    /** Returns what post-processors see: every type is reached, and has the object type that the factories gave it. */
    public static Overview beforeRules(Index index) {
        return new Overview(null, index.byObjectType());
    }

    /** Works it out from the state of each type of the index. */
    public static Overview of(Index index, List<TypeState> states, int signatureDepth) {
        Map<String, ClassKey> byObjectType = Index.objectTypesOf(states);
        return new Overview(
                signatureDepth == 0
                        ? null
                        : new Reach(states, index::loads, key -> states.get(index.positionOf(key)), signatureDepth)
                                .routes(),
                byObjectType.equals(index.byObjectType()) ? index.byObjectType() : byObjectType);
    }

    public boolean reaches(ClassKey type) {
        return routes == null || routes.containsKey(type);
    }

    Optional<Reach.Route> routeTo(ClassKey type) {
        return Optional.ofNullable(routes == null ? null : routes.get(type));
    }

    @Nullable
    ClassKey withObjectType(String objectType) {
        return byObjectType.get(objectType);
    }
}
