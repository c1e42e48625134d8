package metamodel.core.work;

import java.time.Duration;
import metamodel.api.spec.Extension;

/** An extension did not return in time, and the build was given up. */
public final class HungException extends Exception {
    private static final long serialVersionUID = 1;

    private final transient Extension extension;

    HungException(Extension extension, Duration timeout) {
        super(extension + " did not return within " + timeout.toMillis() + " ms");
        this.extension = extension;
    }

    public Extension extension() {
        return extension;
    }
}
