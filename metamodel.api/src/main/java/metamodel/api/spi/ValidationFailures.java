package metamodel.api.spi;

import java.util.List;
import metamodel.api.spec.Deficiency;
import metamodel.api.spec.DeficiencyFacet;
import metamodel.api.spec.FacetHolder;
import metamodel.api.spec.Identifier;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** The deficiencies of the pass that is running. It is valid only during the call that it is passed to. */
@ProviderType
public interface ValidationFailures {
    /** Returns a copy of the errors and warnings that have been raised so far, by any rule. */
    List<Deficiency> getDeficiencies();

    /** Raises an error, as {@link MetaModelValidator#onFailure} does. */
    default void add(FacetHolder holder, Identifier identifier, String format, @Nullable Object... args) {
        DeficiencyFacet.appendTo(holder, identifier, Messages.format(format, args));
    }
}
