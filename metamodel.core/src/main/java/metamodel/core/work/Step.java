package metamodel.core.work;

import metamodel.api.spec.Extension;
import org.jspecify.annotations.Nullable;

/**
 * An extension's instance, with the description that its facets and faults are credited to. Two steps are equal if they
 * would do the same work.
 *
 * @param service the description of the service that it comes from, which is made anew when that is registered again or
 *     its properties change
 */
public record Step<T>(Extension extension, T instance, Extension service, Reuse reuse) {
    /** When the results of a rule or post-processor may be used again. */
    public enum Reuse {
        /** It may depend on anything. */
        NEVER,
        /** It depends on the model alone, and sees all of it in one pass. */
        BY_MODEL,
        /** It depends on the model alone, and sees each type by itself. */
        BY_TYPE
    }

    public Step(Extension extension, T instance) {
        this(extension, instance, extension, Reuse.NEVER);
    }

    /** Returns this step for another instance, or for another type of the same. */
    public <U> Step<U> with(U other) {
        return new Step<>(extension, other, service, reuse);
    }

    /** Runs no {@code equals} of the extension's. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Step<?> that
                && instance == that.instance
                && service == that.service
                && (extension == that.extension || extension.equals(that.extension));
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(instance);
    }
}
