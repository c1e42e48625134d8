package metamodel.facets.causeway.rules;

import java.util.stream.Stream;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.facets.MixinFacet;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Names;
import metamodel.api.spi.Rule;
import metamodel.facets.causeway.Causeway;
import org.osgi.service.component.annotations.Component;

/** Finds a mixin that does not contribute exactly the one member that it declares. */
@Component
@Convention(models = Causeway.MODEL)
@Rule(
        id = "mixin-declaration",
        description = "A mixin has one main method, annotated on either the class or the method, and no other action.")
public final class MixinDeclarationRule implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        MixinFacet mixin = spec.getFacet(MixinFacet.class);
        if (mixin == null) {
            return true;
        }
        if (spec.getMember(mixin.memberId()).isEmpty()
                && spec.getClassInfo().getMissingTypes().isEmpty()) {
            validator.onFailure(
                    spec,
                    spec.getIdentifier(),
                    "%s is a mixin without a main method\nadd the public method %s()",
                    spec.getFullIdentifier(),
                    mixin.mainMethod());
        }
        spec.streamMembers().forEach(member -> {
            MethodInfo method = member.getMethod();
            if (method.getName().equals(mixin.mainMethod())) {
                Stream.of(Causeway.ACTION, Causeway.PROPERTY, Causeway.COLLECTION)
                        .flatMap(type -> Stream.of(type, type + "Layout"))
                        .filter(type -> method.hasAnnotation(type)
                                && spec.getClassInfo().hasAnnotation(type))
                        .forEach(type -> validator.onFailure(
                                member,
                                member.getIdentifier(),
                                "%s has @%s on both its class and its method\nkeep one of the two",
                                spec.getFullIdentifier(),
                                Names.withoutPackage(type)));
            } else if (member instanceof ObjectAction) {
                validator.onFailure(
                        member,
                        member.getIdentifier(),
                        "%s is an action of a mixin whose main method is %s()\nmove it to a mixin of its own",
                        member.getIdentifier(),
                        mixin.mainMethod());
            }
        });
        return true;
    }
}
