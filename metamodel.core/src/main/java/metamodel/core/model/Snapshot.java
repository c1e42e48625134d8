package metamodel.core.model;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import metamodel.api.spec.Application;
import metamodel.core.link.ClassKey;
import org.jspecify.annotations.Nullable;

/**
 * The whole of a model at one moment.
 *
 * @param states one for each type of the index, in its order
 */
public record Snapshot(
        Index index,
        List<TypeState> states,
        Overview overview,
        Application application,
        SortedMap<String, String> files,
        RulePolicy rules)
        implements Contents {
    public static final Snapshot EMPTY = new Snapshot(
            Index.EMPTY,
            List.of(),
            Overview.beforeRules(Index.EMPTY),
            Application.NONE,
            Collections.emptySortedMap(),
            RulePolicy.NONE);

    @Override
    public @Nullable TypeState stateOf(ClassKey type) {
        int position = index.positionOf(type);
        return position < 0 ? null : states.get(position);
    }

    public Snapshot with(Overview other) {
        return new Snapshot(index, states, other, application, files, rules);
    }
}
