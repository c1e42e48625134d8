package metamodel.core.source;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What {@code validate --watch} tells the runtime, in the service properties of its plain domain, so that a build
 * repeats little of the one before. These properties are private to the command line.
 *
 * @param soleClient whether nobody else uses the runtime, and the earlier revisions are no longer held
 * @param stamps for each watched file, a value that is different after every change to the file
 */
public record WatchHints(boolean soleClient, Map<?, ?> stamps) {
    public static final WatchHints NONE = new WatchHints(false, Map.of());

    public static WatchHints of(Function<String, @Nullable Object> properties) {
        return new WatchHints(
                Boolean.TRUE.equals(properties.apply("metamodel.sole-client")),
                properties.apply("metamodel.file-stamps") instanceof Map<?, ?> stamps ? stamps : Map.of());
    }

    public boolean areGiven() {
        return soleClient || !stamps.isEmpty();
    }

    @Nullable
    Object stampOf(Path file) {
        return stamps.get(file);
    }
}
