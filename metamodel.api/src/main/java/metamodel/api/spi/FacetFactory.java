package metamodel.api.spi;

import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Installs facets on a class, its members and their parameters. Override what is needed.
 *
 * <p>For each class, every factory sees the class before any sees a member, and a member before its parameters. What a
 * factory does must follow from its context alone, because results are kept from one revision to the next. To look at
 * other specifications, write an {@link ObjectSpecificationPostProcessor}.
 */
@ConsumerType
public interface FacetFactory {
    /** Is called for every class of the domain, and for every other type that the model refers to. */
    default void process(ProcessClassContext context) {}

    /** Is called for every property, collection and action. */
    default void process(ProcessMethodContext context) {}

    /** Is called for every parameter of an action. */
    default void processParams(ProcessParameterContext context) {}

    /** Returns the beginnings of the method names that this factory reserves, such as {@code hide}. */
    default Set<String> getPrefixes() {
        return Set.of();
    }

    /** Returns the supertypes that this factory knows to bring no members, so that nobody need supply their files. */
    default Set<String> getKnownTypes() {
        return Set.of();
    }
}
