package metamodel.api.facets;

import java.util.List;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.spec.Facet;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** A facet that stands for one method of the domain. */
@ConsumerType
public interface ImperativeFacet extends Facet {
    /** Returns the method. */
    MethodInfo method();

    /** Calls the method, and returns its result as text. */
    default @Nullable String callForText(Interaction interaction, @Nullable Object... last) {
        return textOf(interaction.call(method(), last));
    }

    /**
     * Returns a reason or a title as text. A {@code TranslatableString} has its arguments filled in, but is not
     * translated.
     */
    static @Nullable String textOf(@Nullable Object result) {
        return result == null ? null : Results.text(result);
    }

    /** Calls the method, and returns the elements of the array or iterable that it returns, without nulls. */
    default List<Object> callForList(Interaction interaction, @Nullable Object... last) {
        return elementsOf(interaction.call(method(), last));
    }

    /** Returns the elements of an array or iterable, without nulls; for any other object, that object. */
    static List<Object> elementsOf(@Nullable Object result) {
        return Results.elements(result);
    }
}
