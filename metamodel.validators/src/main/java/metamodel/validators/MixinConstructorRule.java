package metamodel.validators;

import java.lang.reflect.Modifier;
import java.util.List;
import metamodel.api.facets.MixinFacet;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.Trait;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/** Finds a mixin that has no target type, because it lacks exactly one public constructor with one parameter. */
@Component
@Convention(models = Isis.SHARED)
@Rule(
        id = "mixin-constructor",
        local = true,
        description = "A mixin has exactly one public constructor with one parameter.")
public final class MixinConstructorRule implements MetaModelValidatorVisiting.Visitor {
    private static final List<String> MIXIN_ANNOTATIONS =
            List.of("Mixin", "Action", "Property", "Collection", "ActionLayout", "PropertyLayout", "CollectionLayout");

    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        if (!spec.containsFacet(MixinFacet.class)
                && (Traits.has(spec, Trait.ABSTRACT_MIXINS) ? hasAnyMixinAnnotation(spec) : isAConcreteMixin(spec))) {
            long count = spec.getClassInfo().getConstructors().stream()
                    .filter(constructor -> Modifier.isPublic(constructor.getModifiers())
                            && constructor.getParameters().size() == 1)
                    .count();
            if (count != 1) {
                validator.onFailure(
                        spec,
                        spec.getIdentifier(),
                        "%s is a mixin with %d public constructors of one parameter\n"
                                + "give it exactly one, which takes the object that it is mixed into",
                        spec.getFullIdentifier(),
                        count);
            }
        }
        return true;
    }

    /** The class is checked as a mixin even if another annotation makes it an entity or a service. */
    private static boolean hasAnyMixinAnnotation(ObjectSpecification spec) {
        return (spec.isReached() || !spec.isAbstract()) && isDeclaredAMixin(spec);
    }

    static boolean isDeclaredAMixin(ObjectSpecification spec) {
        return natureOf(spec).equals("MIXIN") || isMarked(spec);
    }

    /** Looks at the annotations and not at the sort, which a mapping or {@code @DomainService} may have decided. */
    private static boolean isAConcreteMixin(ObjectSpecification spec) {
        String nature = natureOf(spec);
        return !spec.isAbstract() && (nature.equals("MIXIN") || (nature.equals("NOT_SPECIFIED") && isMarked(spec)));
    }

    private static boolean isMarked(ObjectSpecification spec) {
        return !Traits.has(spec, Trait.STATED_MIXINS)
                && MIXIN_ANNOTATIONS.stream()
                        .anyMatch(name -> spec.getClassInfo().hasAnnotation(Isis.ANNOTATION + name));
    }

    private static String natureOf(ObjectSpecification spec) {
        return spec.getClassInfo()
                .getAnnotation(Isis.DOMAIN_OBJECT)
                .flatMap(object -> object.getString("nature"))
                .orElse("NOT_SPECIFIED");
    }
}
