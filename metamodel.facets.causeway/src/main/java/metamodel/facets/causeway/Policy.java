package metamodel.facets.causeway;

import java.util.List;
import java.util.stream.Stream;
import metamodel.api.spi.ProcessContext;

/** Which methods of a class count, and which must be annotated. */
enum Policy {
    /** The default, and so the first. */
    ANNOTATION_OPTIONAL,
    ANNOTATION_REQUIRED,
    ENCAPSULATION_ENABLED;

    private static final List<String> NAMES =
            Stream.of(values()).map(Policy::name).toList();

    static Policy configured(ProcessContext context) {
        return valueOf(context.getSettings().getChoice("causeway.core.meta-model.introspector.policy", NAMES));
    }

    static Policy of(ProcessContext context) {
        return context.getCls()
                .getAnnotation(Causeway.DOMAIN_OBJECT)
                .flatMap(object -> object.getString("introspection"))
                .filter(NAMES::contains)
                .map(Policy::valueOf)
                .orElseGet(() -> configured(context));
    }
}
