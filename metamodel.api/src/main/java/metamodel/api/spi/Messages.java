package metamodel.api.spi;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Formats the messages of rules the same in every locale. */
final class Messages {
    private Messages() {}

    @SuppressWarnings("AnnotateFormatMethod") // the API does not depend on Error Prone's annotations
    static String format(String format, @Nullable Object... args) {
        return args.length == 0 ? format : String.format(Locale.ROOT, format, args);
    }
}
