package metamodel.validators;

import metamodel.api.classfile.ClassInfo;
import metamodel.api.facets.AutoCompleteFacet;
import metamodel.api.facets.ChoicesFacet;
import metamodel.api.facets.ImperativeFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.Deficiency;
import metamodel.api.spec.Facet;
import metamodel.api.spec.ObjectActionParameter;
import metamodel.api.spec.ObjectFeature;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Names;
import metamodel.api.spi.Rule;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Finds a choices or auto-complete method whose elements do not have the type of its property or parameter. */
@Component
@Convention(models = Isis.SHARED)
@Rule(
        id = "choices-type",
        local = true,
        description = "Choices and auto-completion offer values of the type that is asked for.")
public final class ChoicesTypeRule implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        if (spec.isReached() && spec.getBeanSort() != BeanSort.VALUE) {
            OwnMembers.forEachAssociationAndParameter(spec, feature -> {
                check(feature, feature.getFacet(ChoicesFacet.class));
                check(feature, feature.getFacet(AutoCompleteFacet.class));
            });
        }
        return true;
    }

    private static void check(ObjectFeature feature, @Nullable Facet facet) {
        if (facet instanceof ImperativeFacet offer) {
            ClassInfo wanted = feature.getSpecification().getClassInfo();
            ClassInfo offered = offer.method().getReturnType().getElementType().orElse(null);
            if (offered == null) {
                return;
            }
            boolean nested = offered.isContainer() || offered.getComponentType().isPresent();
            if (nested && feature instanceof ObjectActionParameter) {
                Faults.raise(
                        feature,
                        "nested",
                        describe(offer, offered, wanted)
                                + ", and some releases crash on that\nreturn the elements themselves");
            } else if (!mayFit(offered, wanted)) {
                feature.addDeficiency(
                        feature.getIdentifier(),
                        Deficiency.Severity.WARNING,
                        feature.getIdentifier() + " " + describe(offer, offered, wanted)
                                + "\nreturn values of that type");
            }
        }
    }

    private static String describe(ImperativeFacet offer, ClassInfo offered, ClassInfo wanted) {
        return "is offered " + offered.getName() + " by " + offer.method() + ", but takes " + wanted.getName();
    }

    /**
     * Tells whether the offered elements could be of the wanted type. A list of a supertype may hold the right values,
     * and a wrapper type matches its primitive.
     */
    private static boolean mayFit(ClassInfo offered, ClassInfo wanted) {
        return offered.isSubtypeOf(wanted.getName())
                || wanted.isSubtypeOf(offered.getName())
                || boxed(offered).equals(boxed(wanted))
                || (wanted.isPrimitive() && offered.isAbstract())
                || offered.getName().equals("java.lang.Object")
                || !offered.getMissingTypes().isEmpty()
                || !wanted.getMissingTypes().isEmpty();
    }

    private static String boxed(ClassInfo type) {
        return type.isPrimitive()
                ? "java.lang."
                        + Names.capitalize(
                                type.getName().replace("int", "integer").replace("char", "character"))
                : type.getName();
    }
}
