package metamodel.api.spi;

import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Installs facets on a class, its members and their parameters. Override what is needed.
 *
 * <p>For each class, every factory sees the class before any sees a member, and a member before its parameters. A
 * factory must depend on nothing but its context, because its results are reused from one revision to the next. To look
 * at other specifications, write an {@link ObjectSpecificationPostProcessor}.
 *
 * <pre>
 * {@literal @}Component
 * public final class NotesAreMultiLine implements FacetFactory {
 *     {@literal @}Override
 *     public void process(ProcessMethodContext context) {
 *         if (context.getFeatureType() == FeatureType.PROPERTY &amp;&amp; context.getId().equals("notes")) {
 *             context.addFacet(new MultiLineFacet(5));
 *         }
 *     }
 * }
 * </pre>
 */
@ConsumerType
public interface FacetFactory {
    /** Is called for every class of the domain, and for every other type that the model refers to. */
    default void process(ProcessClassContext context) {}

    /** Is called for every property, collection and action. */
    default void process(ProcessMethodContext context) {}

    /** Is called for every parameter of an action. */
    default void processParams(ProcessParameterContext context) {}

    /** Returns the prefixes of the method names that this factory reserves, such as {@code hide}. */
    default Set<String> getPrefixes() {
        return Set.of();
    }

    /**
     * Returns the names of supertypes that this factory knows to contribute no members. Their class files need not be
     * supplied: {@code ClassInfo.getMissingTypes()} leaves them out.
     */
    default Set<String> getKnownTypes() {
        return Set.of();
    }
}
