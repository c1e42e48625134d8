package metamodel.core.builder;

import java.util.List;
import metamodel.core.link.ClassKey;
import metamodel.core.model.Index;
import metamodel.core.model.Overview;
import metamodel.core.model.TypeState;
import metamodel.core.work.Result;
import org.jspecify.annotations.Nullable;

/** Shows a layer to computations that each concern one type. Such a computation depends on every type that it is shown. */
final class LocalContents extends Inputs {
    private final Pipeline pipeline;
    private final Layer layer;
    private final boolean forRules;

    LocalContents(Pipeline pipeline, Layer layer, boolean forRules) {
        super(pipeline.inputs);
        this.pipeline = pipeline;
        this.layer = layer;
        this.forRules = forRules;
    }

    @Override
    public @Nullable TypeState stateOf(ClassKey type) {
        Result<TypeState> state = layer.states.find(type);
        if (state == null) {
            pipeline.index.read();
            return null;
        }
        return state.get();
    }

    @Override
    public Index index() {
        return pipeline.index.get();
    }

    @Override
    public Overview overview() {
        return forRules ? pipeline.overview.get() : super.overview();
    }

    @Override
    public List<ClassKey> subtypesOf(ClassKey type) {
        pipeline.subtypes.of(type).read();
        return pipeline.index.peek().subtypesOf(type);
    }

    @Override
    public List<ClassKey> mixinsOf(ClassKey type) {
        pipeline.mixins.of(type).read();
        return pipeline.index.peek().mixinsOf(type);
    }

    /** The type counts as changed when the answer does. */
    @Override
    public boolean reaches(ClassKey type) {
        return !forRules || pipeline.overview.peek().reaches(type);
    }
}
