package metamodel.api.spec;

import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The user on whose behalf a client works. The client wraps its calls in {@link #call} or {@link #run}, and every facet
 * can then get the user from {@link metamodel.api.facets.Interaction#getCaller()}.
 *
 * <pre>{@code
 * new Caller("ann", Set.of("librarian")).call(() -> lend.invoke(book, member));
 * }</pre>
 *
 * @param name the user's name
 * @param roles the user's roles
 * @since 1.1
 */
public record Caller(String name, Set<String> roles) {
    private static final ThreadLocal<Caller> CURRENT = new ThreadLocal<>();

    /** Copies the roles. */
    public Caller {
        roles = Set.copyOf(roles);
    }

    /** Returns the caller that this thread is working for. */
    public static Optional<Caller> current() {
        return Optional.ofNullable(CURRENT.get());
    }

    /**
     * Does the work as this caller, on this thread. Other threads do not see the caller, not even those that the work
     * starts.
     */
    public <T extends @Nullable Object> T call(Supplier<T> work) {
        Caller outer = CURRENT.get();
        CURRENT.set(this);
        try {
            return work.get();
        } finally {
            if (outer == null) {
                CURRENT.remove();
            } else {
                CURRENT.set(outer);
            }
        }
    }

    /** Does the same as {@link #call} for work that has no result. */
    public void run(Runnable work) {
        call(() -> {
            work.run();
            return this;
        });
    }
}
