package metamodel.core.model;

import java.util.List;
import java.util.function.Consumer;

/** The service registry, as live objects need it. */
@FunctionalInterface
public interface Services {
    /** Returns at most so many services of the type, best first, and hands over how to release each. */
    List<Object> get(Class<?> type, int most, Consumer<Runnable> onRelease);
}
