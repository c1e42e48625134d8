package metamodel.facets.causeway.rules;

import java.util.function.Predicate;
import java.util.stream.Stream;
import metamodel.api.facets.MixinFacet;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Names;
import metamodel.api.spi.Rule;
import metamodel.facets.causeway.Isis;
import org.osgi.service.component.annotations.Component;

/**
 * Finds a mixin with {@code @Property} or {@code @Collection} that becomes an action, because it also has
 * {@code @Action} or {@code @ActionLayout}.
 */
@Component
@Convention(models = "introspection-policies")
@Rule(
        id = "mixin-kind",
        local = true,
        description = "A mixin with @Property or @Collection has no annotation for actions.")
public final class MixinKindRule implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        spec.lookupFacet(MixinFacet.class)
                .flatMap(mixin -> spec.getAction(mixin.memberId()))
                .ifPresent(action -> {
                    Predicate<String> has = annotation -> action.getMethod().hasAnnotation(annotation)
                            || spec.getClassInfo().hasAnnotation(annotation);
                    Stream.of(Isis.ACTION + "Layout", Isis.ACTION)
                            .filter(has)
                            .findFirst()
                            .ifPresent(cause -> Stream.of(Isis.PROPERTY, Isis.COLLECTION)
                                    .filter(has)
                                    .map(Names::withoutPackage)
                                    .forEach(kind -> validator.onWarning(
                                            action,
                                            action.getIdentifier(),
                                            "%s has @%s, but its @%s makes it an action\nuse @%2$sLayout alone beside it",
                                            spec.getFullIdentifier(),
                                            kind,
                                            Names.withoutPackage(cause))));
                });
        return true;
    }
}
