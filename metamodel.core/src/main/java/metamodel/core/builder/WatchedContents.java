package metamodel.core.builder;

import java.util.SortedMap;
import metamodel.api.spec.Application;
import metamodel.core.link.ClassKey;
import metamodel.core.model.Contents;
import metamodel.core.model.Index;
import metamodel.core.model.Overview;
import metamodel.core.model.RulePolicy;
import metamodel.core.model.Snapshot;
import metamodel.core.model.TypeState;
import metamodel.core.work.BuildThread;
import metamodel.core.work.Result;
import org.jspecify.annotations.Nullable;

/**
 * Shows a layer to one computation that goes through all of its types. As long as that asks them only for facets, it
 * depends on those kinds of facet and not on the types, so most saves leave it alone.
 */
final class WatchedContents implements Contents {
    /** Known from the start, so that the computation may read on other threads too. */
    private final @Nullable Result<?> reader = BuildThread.computing();

    private final Inputs inputs;
    private final Layer layer;
    private final Snapshot snapshot;

    WatchedContents(Pipeline pipeline, Layer layer, Snapshot snapshot) {
        this.layer = layer;
        this.snapshot = snapshot;
        inputs = pipeline.inputs;
        pipeline.index.read();
    }

    @Override
    public @Nullable TypeState stateOf(ClassKey type) {
        return snapshot.stateOf(type);
    }

    @Override
    public Index index() {
        return snapshot.index();
    }

    @Override
    public Overview overview() {
        return snapshot.overview();
    }

    @Override
    public Application application() {
        inputs.application.readBy(reader);
        return snapshot.application();
    }

    @Override
    public SortedMap<String, String> files() {
        inputs.files.readBy(reader);
        return snapshot.files();
    }

    @Override
    public RulePolicy rules() {
        inputs.rules.readBy(reader);
        return snapshot.rules();
    }

    @Override
    public void noteType(ClassKey type) {
        layer.states.get(type).readBy(reader);
    }

    @Override
    public void noteFacet(Class<?> kind) {
        layer.facets.of(kind.getName()).readBy(reader);
    }

    @Override
    public Contents settled() {
        return snapshot;
    }
}
