package metamodel.core.builder;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import metamodel.core.link.ClassKey;
import metamodel.core.model.Index;
import metamodel.core.model.TypeState;
import metamodel.core.work.Job;
import metamodel.core.work.Result;
import metamodel.core.work.Signal;
import metamodel.core.work.Signals;
import metamodel.core.work.Table;

/** The state of every type after the factories, or after one more post-processor. */
final class Layer {
    final Table<ClassKey, TypeState> states = new Table<>();

    /** By the name of a facet type: changes when any type gets, loses or changes such a facet of its own. */
    final Signals<String> facets = new Signals<>();

    final Signal shapes = new Signal();

    /** Computes the outdated states. */
    void refresh(Function<ClassKey, TypeState> computation, Job job) {
        job.forEach(states.due(), key -> {
            Result<TypeState> result = states.get(key);
            TypeState before = result.find();
            result.compute(() -> computation.apply(key));
            TypeState now = result.peek();
            if (before != null && before != now) {
                now.forEachFacetUnlike(before, facets::change);
                if (!now.hasShapeOf(before)) {
                    shapes.change();
                }
            }
        });
        states.prune();
    }

    /** Returns the states in the order of the index, without noting the read. */
    List<TypeState> all(Index index) {
        List<TypeState> all = new ArrayList<>(index.all().size());
        for (ClassKey key : index.all()) {
            all.add(states.get(key).peek());
        }
        return all;
    }
}
