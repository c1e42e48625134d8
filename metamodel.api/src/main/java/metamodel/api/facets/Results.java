package metamodel.api.facets;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns what domain methods return into text and lists. */
final class Results {
    private Results() {}

    static String text(Object result) {
        if (result instanceof String text) {
            return text;
        }
        try {
            // TranslatableString is recognised by reflection, because its class belongs to the domain's framework and
            // cannot be imported here.
            String text =
                    String.valueOf(result.getClass().getMethod("getPattern").invoke(result));
            Field values = result.getClass().getDeclaredField("argumentsByParameterName");
            values.setAccessible(true);
            for (Map.Entry<?, ?> value : ((Map<?, ?>) values.get(result)).entrySet()) {
                text = text.replace("{" + value.getKey() + "}", String.valueOf(value.getValue()));
            }
            return text;
        } catch (ReflectiveOperationException notTranslatable) {
            return result.toString();
        }
    }

    static List<Object> elements(@Nullable Object result) {
        List<Object> elements = new ArrayList<>();
        if (result instanceof Iterable<?> iterable) {
            iterable.forEach(elements::add);
        } else if (result != null && result.getClass().isArray()) {
            for (int i = 0; i < Array.getLength(result); i++) {
                elements.add(Array.get(result, i));
            }
        } else if (result != null) {
            elements.add(result);
        }
        elements.removeIf(Objects::isNull);
        return Collections.unmodifiableList(elements);
    }
}
