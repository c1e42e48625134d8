package metamodel.validators;

import java.util.stream.Stream;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.facets.ContributesOnlyFacet;
import metamodel.api.facets.MixinFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/** Finds a mixin that does not contribute exactly the one member that it declares, and a service that does a mixin's work. */
@Component
@Convention(
        models = "mixin-declaration",
        formerNames = {
            "metamodel.validators.ContributingServiceRule",
            "metamodel.facets.causeway.rules.MixinDeclarationRule"
        })
@Rule(
        id = "mixin-declaration",
        description = "Members are contributed by mixins, each with one main method and no other action.")
public final class MixinDeclarationRule implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        if (spec.getBeanSort() == BeanSort.SERVICE
                && spec.containsFacet(ContributesOnlyFacet.class)
                && Isis.isOn(spec, "mixins-only", true)) {
            Isis.raise(
                    spec,
                    "service",
                    "is a service with the nature VIEW_CONTRIBUTIONS_ONLY\nturn each of its actions into a mixin");
        }
        MixinFacet mixin = spec.getFacet(MixinFacet.class);
        if (mixin != null && Isis.hasTrait(spec, "checked-mixins")) {
            check(spec, mixin);
        }
        return true;
    }

    private static void check(ObjectSpecification spec, MixinFacet mixin) {
        if (spec.getMember(mixin.memberId()).isEmpty()
                && spec.getClassInfo().getMissingTypes().isEmpty()) {
            Isis.raise(
                    spec,
                    "no-main",
                    "is a mixin without a main method\nadd the public method " + mixin.mainMethod() + "()");
        }
        spec.streamMembers().forEach(member -> {
            MethodInfo method = member.getMethod();
            if (method.getName().equals(mixin.mainMethod())) {
                Stream.of("Action", "Property", "Collection")
                        .flatMap(name -> Stream.of(name, name + "Layout"))
                        .filter(name -> method.hasAnnotation(Isis.ANNOTATION + name)
                                && spec.getClassInfo().hasAnnotation(Isis.ANNOTATION + name))
                        .forEach(name -> member.addFault(
                                "twice",
                                member.getIdentifier(),
                                spec.getFullIdentifier() + " has @" + name
                                        + " on both its class and its method\nkeep one of the two"));
            } else if (member instanceof ObjectAction) {
                Isis.raise(
                        member,
                        "other-action",
                        "is an action of a mixin whose main method is " + mixin.mainMethod()
                                + "()\nmove it to a mixin of its own");
            }
        });
    }
}
