package metamodel.validators;

import java.lang.reflect.Modifier;
import java.util.List;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.facets.MixinFacet;
import metamodel.api.spec.ObjectSpecification;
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
        pure = true,
        description = "A mixin has exactly one public constructor with one parameter.")
public final class MixinConstructorRule implements MetaModelValidatorVisiting.Visitor {
    private static final List<String> MIXIN_ANNOTATIONS =
            List.of("Mixin", "Action", "Property", "Collection", "ActionLayout", "PropertyLayout", "CollectionLayout");

    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        if ((spec.isReached() || !spec.isAbstract())
                && !spec.containsFacet(MixinFacet.class)
                && isDeclaredAMixin(spec)) {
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

    /**
     * Looks at the annotations and not at the sort, because a class is checked as a mixin even if another annotation
     * makes it an entity or a service. Isis up to 2.0.0-M5 checks abstract types too.
     */
    private static boolean isDeclaredAMixin(ObjectSpecification spec) {
        ClassInfo type = spec.getClassInfo();
        boolean early = Traits.has(spec, "scanned-sorts");
        String nature = type.getAnnotation(Isis.DOMAIN_OBJECT)
                .flatMap(object -> object.getString("nature"))
                .orElse("NOT_SPECIFIED");
        boolean marked = MIXIN_ANNOTATIONS.stream().anyMatch(name -> type.hasAnnotation(Isis.ANNOTATION + name));
        return (early || !spec.isAbstract())
                && (nature.equals("MIXIN") || (marked && (early || nature.equals("NOT_SPECIFIED"))));
    }
}
