package metamodel.core.model;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import metamodel.api.spec.ObjectSpecification;
import metamodel.core.link.ClassKey;

/** Some types of a model, as an unmodifiable list that makes each handle when it is asked for. */
final class Handles extends AbstractList<ObjectSpecification> implements RandomAccess {
    private final Model model;
    private final List<ClassKey> types;

    Handles(Model model, List<ClassKey> types) {
        this.model = model;
        this.types = types;
    }

    @Override
    public ObjectSpecification get(int index) {
        return model.of(types.get(index));
    }

    @Override
    public int size() {
        return types.size();
    }
}
