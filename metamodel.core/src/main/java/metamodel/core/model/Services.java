package metamodel.core.model;

import java.util.List;
import java.util.function.Consumer;

/** Looks up the services to inject into domain objects. */
@FunctionalInterface
public interface Services {
    /**
     * Returns up to {@code most} services of the type, highest ranking first. For each service that it gets, it passes
     * {@code onRelease} an action that releases the service.
     */
    List<Object> get(Class<?> type, int most, Consumer<Runnable> onRelease);
}
