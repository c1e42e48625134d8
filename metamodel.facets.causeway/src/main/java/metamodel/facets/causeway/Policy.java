package metamodel.facets.causeway;

import java.util.List;
import java.util.stream.Stream;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.facets.MixinFacet;
import metamodel.api.spec.Settings;
import metamodel.api.spi.ProcessContext;

/** Which methods of a class count, and which must be annotated. */
enum Policy {
    /** The default, and so the first. */
    ANNOTATION_OPTIONAL,
    ANNOTATION_REQUIRED,
    ENCAPSULATION_ENABLED;

    private static final List<String> NAMES =
            Stream.of(values()).map(Policy::name).toList();

    static Policy configured(Settings settings) {
        return valueOf(settings.getChoice("isis.core.meta-model.introspector.policy", NAMES));
    }

    static Policy of(ProcessContext context) {
        return of(context.getSettings(), context.getCls());
    }

    static Policy of(Settings settings, ClassInfo type) {
        return type.getAnnotation(Causeway.DOMAIN_OBJECT)
                .flatMap(object -> object.getString("introspection"))
                .filter(NAMES::contains)
                .map(Policy::valueOf)
                .orElseGet(() -> configured(settings));
    }

    /** A supertype that needs no annotations passes on its members, whatever the policy of the class that inherits them. */
    static boolean isPassedOnUnannotated(ProcessContext context, MethodInfo method) {
        return method.getDeclaringClass() != context.getCls()
                && method.isPublicInstanceMethod()
                && !context.getTypeHolder().containsFacet(MixinFacet.class)
                && of(context.getSettings(), method.getDeclaringClass()) == ANNOTATION_OPTIONAL;
    }
}
