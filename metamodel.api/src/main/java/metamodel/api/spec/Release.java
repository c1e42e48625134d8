package metamodel.api.spec;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The release of a framework whose conventions a model was built with. A trait is a named behaviour that some releases
 * have. An extension should test for a trait instead of a release's name, so that it keeps working when another release
 * is added:
 *
 * <pre>{@code
 * if (context.getRelease().has(Trait.RECORD_VIEW_MODELS)) { ... }
 * }</pre>
 *
 * <p>A programming model without releases has one that is named after it and has no traits.
 *
 * @since 1.1
 */
@ProviderType
public interface Release {
    /** Returns the name that pins this release, such as {@code causeway-3.4}. */
    String getName();

    /**
     * Tells whether the release's description lists this word among its traits or its rules. Use it for a trait of your
     * own, and {@link #has(Trait)} for a built-in one, which may be implied without being listed.
     */
    boolean has(String trait);

    /**
     * Tells whether the release behaves as the trait says.
     *
     * @since 1.2
     */
    default boolean has(Trait trait) {
        return trait.holdsIn(this);
    }

    /**
     * Returns the list under a key of the release's description, such as {@code prefixes.member}; empty if there is no
     * such key.
     */
    List<String> getList(String key);

    /**
     * Returns those words of {@link #getList} that hold for every release which the domain fits. They are fewer only if
     * this release is {@linkplain #isAssumed assumed}.
     *
     * @since 1.2
     */
    default List<String> getCertainList(String key) {
        return getList(key);
    }

    /** Tells whether this release is a guess, because the domain would fit other releases too. */
    boolean isAssumed();

    /**
     * Says which release this is and how that is known, as in {@code Causeway 3.4, found in causeway-applib-3.4.0.jar}.
     */
    String describe();
}
