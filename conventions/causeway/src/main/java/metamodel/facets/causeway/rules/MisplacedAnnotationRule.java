package metamodel.facets.causeway.rules;

import java.util.Locale;
import metamodel.api.facets.MixinFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.FeatureType;
import metamodel.api.spec.ObjectMember;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Names;
import metamodel.api.spi.Rule;
import metamodel.facets.causeway.Isis;
import org.osgi.service.component.annotations.Component;

/** Finds an annotation on a member or parameter of the wrong kind. */
@Component
@Convention(models = "misplaced-annotation")
@Rule(
        id = "misplaced-annotation",
        local = true,
        description =
                "@Property stands on a property, @Collection on a collection, and @ParameterTuple on a sole parameter.")
public final class MisplacedAnnotationRule implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        if (spec.getBeanSort() == BeanSort.VALUE) {
            return true;
        }
        MixinFacet mixin = spec.getFacet(MixinFacet.class);
        spec.streamMembers().filter(member -> member.getMixin().isEmpty()).forEach(member -> {
            if (mixin == null || !mixin.mainMethod().equals(member.getMethod().getName())) {
                check(member, Isis.PROPERTY, FeatureType.PROPERTY);
                check(member, Isis.COLLECTION, FeatureType.COLLECTION);
            }
            if (!member.getMethod().isUnpacked()
                    && member.getMethod().getParameters().stream()
                            .anyMatch(each -> each.hasAnnotation(Isis.ANNOTATION + "ParameterTuple"))) {
                member.addFault(
                        "tuple",
                        member.getIdentifier(),
                        member.getIdentifier()
                                + " has a @ParameterTuple that cannot be unpacked\nmake it the only parameter, of a class with one public constructor");
            }
        });
        return true;
    }

    /** A property whose type cannot be found may really be a collection, so its annotation is not reported. */
    private static boolean isCertain(ObjectMember member) {
        return member.getFeatureType() != FeatureType.PROPERTY
                || member.getType().getRawClass().getMissingTypes().isEmpty();
    }

    private static void check(ObjectMember member, String annotation, FeatureType place) {
        if (member.getFeatureType() != place
                && (member.getMethod().hasAnnotation(annotation)
                        || member.getOwner().getClassInfo().hasAnnotation(annotation))
                && isCertain(member)) {
            member.addFault(
                    "kind",
                    member.getIdentifier(),
                    member.getIdentifier() + " has @" + Names.withoutPackage(annotation) + ", but is no "
                            + place.name().toLowerCase(Locale.ROOT) + "\nuse the annotation for its kind, @"
                            + Names.capitalize(member.getFeatureType().name().toLowerCase(Locale.ROOT)));
        }
    }
}
