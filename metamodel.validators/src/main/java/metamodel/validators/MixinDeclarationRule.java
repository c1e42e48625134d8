package metamodel.validators;

import java.util.List;
import java.util.stream.Stream;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.facets.ContributesOnlyFacet;
import metamodel.api.facets.MixinFacet;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spec.ObjectMember;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.Trait;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Names;
import metamodel.api.spi.Rule;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/**
 * Finds a mixin that does not contribute exactly the one member that it declares. Also finds a service that only
 * contributes actions to other types, and should be written as mixins.
 */
@Component
@Convention(
        models = "mixin-declaration",
        formerNames = {
            "metamodel.validators.ContributingServiceRule",
            "metamodel.facets.causeway.rules.MixinDeclarationRule"
        })
@Rule(
        id = "mixin-declaration",
        local = true,
        description = "Members are contributed by mixins, each with one main method and no other action.")
public final class MixinDeclarationRule implements MetaModelValidatorVisiting.Visitor {
    private static final List<String> MEMBER_ANNOTATIONS = Stream.of(
                    "Action",
                    "ActionLayout",
                    "Property",
                    "PropertyLayout",
                    "Collection",
                    "CollectionLayout",
                    "ValueSemantics")
            .map(name -> Isis.ANNOTATION + name)
            .toList();

    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        if (spec.containsFacet(ContributesOnlyFacet.class) && ValidatorSettings.isOn(spec, "mixins-only", true)) {
            Faults.raise(
                    spec,
                    "service",
                    "is a service with the nature VIEW_CONTRIBUTIONS_ONLY\nturn each of its actions into a mixin");
        }
        if (Traits.has(spec, Trait.CHECKED_MIXINS)) {
            spec.streamMembers()
                    .filter(member -> member.getMixin().isPresent() && !(member instanceof ObjectAction))
                    .forEach(MixinDeclarationRule::checkKind);
        }
        MixinFacet mixin = spec.getFacet(MixinFacet.class);
        if (mixin != null && Traits.has(spec, Trait.CHECKED_MIXINS)) {
            check(spec, mixin);
        }
        if (Traits.has(spec, Trait.ANNOTATED_ONCE)) {
            checkAnnotatedOnce(spec, mixin);
        }
        return true;
    }

    /**
     * A mixin that returns several values needs {@code @Collection}, and one that returns a single value needs
     * {@code @Property}.
     */
    private static void checkKind(ObjectMember member) {
        String needed = member.isPlural() ? "Collection" : "Property";
        ClassInfo mixin = member.getMixin().orElseThrow().getClassInfo();
        if (!mixin.hasAnnotation(Isis.ANNOTATION + needed)
                && !member.getMethod().hasAnnotation(Isis.ANNOTATION + needed)
                && member.getType().getRawClass().getMissingTypes().isEmpty()) {
            Faults.raise(
                    member,
                    "kind",
                    "comes from " + mixin.getName() + ", which returns "
                            + (member.isPlural() ? "several values" : "one value") + "\nannotate that mixin with @"
                            + needed);
        }
    }

    private static void check(ObjectSpecification spec, MixinFacet mixin) {
        if (spec.getMember(mixin.memberId()).isEmpty()
                && spec.getClassInfo().getMissingTypes().isEmpty()) {
            Faults.raise(
                    spec,
                    "no-main",
                    "is a mixin without a main method\nadd the public method " + mixin.mainMethod() + "()");
        }
        Stream.concat(
                        spec.streamActions().map(ObjectAction::getMethod),
                        spec.getClassInfo().getMethods().stream()
                                .filter(method ->
                                        spec.getAction(mixin.memberId()).isEmpty()
                                                && method.isPublicInstanceMethod()
                                                && method.hasAnnotation(Isis.ANNOTATION + "Action")))
                .filter(method -> !method.getName().equals(mixin.mainMethod()))
                .map(method -> spec.getIdentifier().action(method.getName(), method))
                .distinct()
                .forEach(action -> spec.addFault(
                        "other-action",
                        action,
                        action + " is an action of a mixin whose main method is " + mixin.mainMethod()
                                + "()\nmove it to a mixin of its own"));
    }

    private static void checkAnnotatedOnce(ObjectSpecification spec, @Nullable MixinFacet mixin) {
        ClassInfo type = spec.getClassInfo();
        Stream<String> digits = Traits.has(spec, Trait.VALUE_SEMANTICS)
                ? Stream.of("javax.validation.constraints.Digits")
                : Stream.empty();
        Stream.concat(MEMBER_ANNOTATIONS.stream(), digits)
                .filter(type::hasAnnotation)
                .forEach(annotation -> {
                    String name = Names.withoutPackage(annotation);
                    OwnMembers.of(spec)
                            .filter(member -> member.getMethod().hasAnnotation(annotation))
                            .filter(member -> (mixin != null
                                            && mixin.mainMethod()
                                                    .equals(member.getMethod().getName()))
                                    || appliesTo(member, name))
                            .forEach(member -> member.addFault(
                                    "twice",
                                    member.getIdentifier(),
                                    type.getName() + " has @" + name
                                            + " on both its class and its method\nkeep one of the two"));
                });
    }

    private static boolean appliesTo(ObjectMember member, String annotation) {
        return (member instanceof ObjectAction
                        ? List.of("Action", "ActionLayout", "Property", "Collection")
                        : List.of("Property", "Collection", member.isPlural() ? "CollectionLayout" : "PropertyLayout"))
                .contains(annotation);
    }
}
