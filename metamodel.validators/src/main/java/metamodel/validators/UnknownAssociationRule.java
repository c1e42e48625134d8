package metamodel.validators;

import java.util.stream.Stream;
import metamodel.api.facets.ChoicesFromFacet;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spec.ObjectMember;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Names;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/** Finds an action that refers to a property or collection that its class does not have. */
@Component
@Convention(models = Isis.SHARED)
@Rule(
        id = "unknown-association",
        local = true,
        description = "choicesFrom and associateWith name a property or collection of the class.")
public final class UnknownAssociationRule implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        if (spec.getBeanSort().isDomainObject()
                && !spec.isAbstract()
                && spec.getClassInfo().getMissingTypes().isEmpty()) {
            spec.streamActions()
                    .forEach(action -> namesIn(action)
                            .distinct()
                            .filter(name -> spec.getProperty(name).isEmpty()
                                    && spec.getCollection(name).isEmpty()
                                    && !isOfTheFramework(name, spec))
                            .forEach(name -> validator.onWarning(
                                    action,
                                    action.getIdentifier(),
                                    "%s refers to '%s', which is no property or collection of its class\n%s",
                                    action.getIdentifier(),
                                    name,
                                    advice(name, spec))));
        }
        return true;
    }

    private static Stream<String> namesIn(ObjectAction action) {
        String layout = Isis.ANNOTATION + "ActionLayout";
        return Stream.concat(
                action.lookupFacet(ChoicesFromFacet.class).map(ChoicesFromFacet::collectionId).stream(),
                action
                        .getMethod()
                        .getAnnotation(layout)
                        .or(() -> action.getMixin()
                                .flatMap(mixin -> mixin.getClassInfo().getAnnotation(layout)))
                        .flatMap(found -> found.getString("associateWith"))
                        .stream());
    }

    private static boolean isOfTheFramework(String name, ObjectSpecification spec) {
        return spec.getMetaModel().getRelease().getList("object-properties").contains(name);
    }

    private static String advice(String name, ObjectSpecification spec) {
        return Names.suggestion(
                        name,
                        spec.streamMembers()
                                .filter(member -> !(member instanceof ObjectAction))
                                .map(ObjectMember::getId)
                                .toList())
                .map(nearest -> "did you mean '" + nearest + "'?")
                .orElse("name one, or remove the attribute");
    }
}
