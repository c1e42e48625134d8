package metamodel.validators;

import java.lang.reflect.Modifier;
import metamodel.api.facets.MixinFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/** Finds a mixin that cannot be applied to anything. */
@Component
@Convention(models = Isis.SHARED)
@Rule(id = "mixin-constructor", description = "A mixin has exactly one public constructor with one parameter.")
public final class MixinConstructorRule implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        if (spec.getBeanSort() == BeanSort.MIXIN && !spec.isAbstract() && !spec.containsFacet(MixinFacet.class)) {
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
}
