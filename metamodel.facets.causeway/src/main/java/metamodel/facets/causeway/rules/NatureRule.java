package metamodel.facets.causeway.rules;

import java.lang.reflect.Modifier;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Names;
import metamodel.api.spi.Rule;
import metamodel.facets.causeway.Causeway;
import org.osgi.service.component.annotations.Component;

/** Finds a domain object that says it is something else as well. */
@Component
@Convention(models = Causeway.MODEL)
@Rule(
        id = "conflicting-nature",
        description = "@DomainObject stands on a class that is nothing but what its nature says.")
public final class NatureRule implements MetaModelValidatorVisiting.Visitor {
    private static final String STRICT = "causeway.applib.annotation.view-model.validation.semantic-checking.enable";

    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        spec.getClassInfo()
                .getAnnotation(Causeway.DOMAIN_OBJECT)
                .flatMap(object -> conflictOf(spec, object.getString("nature").orElse("NOT_SPECIFIED")))
                .ifPresent(conflict ->
                        validator.onFailure(spec, spec.getIdentifier(), "%s %s", spec.getFullIdentifier(), conflict));
        Rules.forEachFeature(spec, feature -> checkInterface(feature.getSpecification(), validator));
        return true;
    }

    /** Causeway looks at an interface only where it is the type of a member or parameter. */
    private static void checkInterface(ObjectSpecification type, MetaModelValidator validator) {
        if (Modifier.isInterface(type.getClassInfo().getModifiers())
                && type.getClassInfo().hasAnnotation(Causeway.DOMAIN_OBJECT)) {
            validator.onFailure(
                    type,
                    type.getIdentifier(),
                    "%s is an interface with @DomainObject\nmove the annotation to the classes that implement it",
                    type.getFullIdentifier());
        }
    }

    private static Optional<String> conflictOf(ObjectSpecification spec, String nature) {
        ClassInfo type = spec.getClassInfo();
        if (type.hasAnnotation(Causeway.ANNOTATION + "Value")) {
            return Optional.of("has both @DomainObject and @Value\nkeep one of the two");
        }
        if (Set.of("ENTITY", "BEAN").contains(nature)
                && type.isSubtypeOf(Causeway.VIEW_MODEL)
                && spec.getMetaModel().getSettings().getBoolean(STRICT, false)) {
            return Optional.of("implements ViewModel, but has the nature " + nature + "\nkeep one of the two");
        }
        return Stream.of(Causeway.ACTION, Causeway.PROPERTY, Causeway.COLLECTION)
                .filter(member ->
                        !nature.equals("MIXIN") && !nature.equals("NOT_SPECIFIED") && type.hasAnnotation(member))
                .findFirst()
                .map(member -> "is a mixin by @" + Names.withoutPackage(member) + ", but has the nature " + nature
                        + "\nkeep one of the two");
    }
}
