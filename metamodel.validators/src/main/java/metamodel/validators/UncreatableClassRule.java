package metamodel.validators;

import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import metamodel.api.classfile.AnnotationInfo;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.facets.DuplicateActionFacet;
import metamodel.api.facets.MixinFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.FacetHolder;
import metamodel.api.spec.MetaModel;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spec.ObjectActionParameter;
import metamodel.api.spec.ObjectFeature;
import metamodel.api.spec.ObjectMember;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.OneToOneAssociation;
import metamodel.api.spec.Trait;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/**
 * Finds a class that an annotation names, and that the framework fails to create as it starts: a specification in
 * {@code mustSatisfy}, or the title event of a service or an enum. It also finds a service that Spring fails to create.
 * Other such classes are created only when they are first needed.
 */
@Component
@Convention(models = Isis.SHARED)
@Rule(
        id = "uncreatable-class",
        local = true,
        description = "A class that the framework creates at startup has a public constructor without parameters.")
public final class UncreatableClassRule implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        if (spec.getBeanSort() == BeanSort.SERVICE || spec.getClassInfo().isSubtypeOf("java.lang.Enum")) {
            spec.getClassInfo()
                    .getAnnotation(Isis.ANNOTATION + "DomainObjectLayout")
                    .flatMap(layout -> layout.getClass("titleUiEvent"))
                    .filter(event -> !event.getName().matches(".*\\.TitleUiEvent\\$\\w+"))
                    .ifPresent(event -> check(spec, event));
        }
        if (isEnumService(spec)) {
            Faults.raise(spec, "", "is an enum with @DomainService, which Spring cannot create\nmake it a class");
        }
        if (spec.getBeanSort() == BeanSort.SERVICE) {
            checkInjection(spec);
            checkPersistenceInjection(spec);
        }
        OwnMembers.forEachAssociationAndParameter(spec, feature -> checkSpecifications(feature, spec));
        if (Traits.has(spec, Trait.PUBLIC_MEMBERS)) {
            spec.streamActions()
                    .filter(action -> action.getMixin().isEmpty() && !action.containsFacet(DuplicateActionFacet.class))
                    .forEach(action -> checkSpecifications(action, spec));
        }
        return true;
    }

    private static void checkSpecifications(ObjectFeature feature, ObjectSpecification owner) {
        annotationOf(feature, owner)
                .ifPresent(annotation ->
                        annotation.getClasses("mustSatisfy").forEach(type -> checkSpecification(feature, type, owner)));
    }

    private static void checkSpecification(ObjectFeature feature, ClassInfo type, ObjectSpecification owner) {
        if (type.isAbstract() || !isTakenFromSpring(type, owner)) {
            check(feature, type);
        } else if (Sorts.isMissingBean(type, owner.getMetaModel())) {
            Faults.raise(
                    feature,
                    "",
                    "names the component " + type.getName()
                            + ", which the application does not load\nscan or import that class");
        }
    }

    /** Isis's scan leaves any class with {@code @DomainService} to Spring. See {@code IsisBeanTypeRegistry} in Isis M3. */
    private static boolean isEnumService(ObjectSpecification spec) {
        ClassInfo type = spec.getClassInfo();
        return type.isSubtypeOf("java.lang.Enum")
                && type.hasAnnotation(Isis.DOMAIN_SERVICE)
                && Traits.has(spec, Trait.SCANNED_SORTS)
                && !Sorts.isMissingBean(type, spec.getMetaModel());
    }

    /** Spring fills a service's only or injected constructor with beans, and the framework sees to it that a domain object is none. */
    private static void checkInjection(ObjectSpecification service) {
        MetaModel model = service.getMetaModel();
        List<MethodInfo> constructors = service.getClassInfo().getConstructors();
        if (constructors.size() > 1 && Traits.has(service, Trait.SCANNED_SORTS)) {
            constructors = constructors.stream()
                    .filter(each -> each.hasAnnotation("javax.inject.Inject"))
                    .toList();
        }
        if (constructors.size() == 1
                && model.getApplication().getBeanName(service.getClassInfo()).isPresent()) {
            constructors.get(0).getParameters().stream()
                    .filter(parameter -> parameter.getDeclaredAnnotations().isEmpty())
                    .map(parameter -> parameter.getType().getRawClass())
                    .filter(type -> isUnregisteredObject(type, model) || isNoDependency(type, service))
                    .forEach(
                            type -> Faults.raise(
                                    service,
                                    "",
                                    "takes " + type.getName()
                                            + " in its constructor, which Spring cannot inject\ninject a service that finds or creates it"));
        }
    }

    private static boolean isUnregisteredObject(ClassInfo type, MetaModel model) {
        return model.getSpecification(type)
                        .filter(spec -> spec.getBeanSort().isDomainObject())
                        .isPresent()
                && model.getApplication().getBeans().stream()
                        .noneMatch(bean -> bean.type().getKey() == type.getKey() && bean.factory() != null);
    }

    /**
     * Isis's scan lets {@code @DomainService} win, so Spring is left to find a bean for the target of a mixin, or for the
     * text that a view model takes. See {@code IsisBeanTypeRegistry} in Isis M3.
     */
    private static boolean isNoDependency(ClassInfo type, ObjectSpecification service) {
        return Traits.has(service, Trait.SCANNED_SORTS)
                && (type.getName().equals("java.lang.String") || MixinConstructorRule.isDeclaredAMixin(service))
                && service.getMetaModel().getApplication().getBeans().stream()
                        .noneMatch(bean -> bean.type().isSubtypeOf(type.getName()));
    }

    /** Spring refuses a bean whose method asks for the entity manager, or its factory, and cannot take it. */
    private static void checkPersistenceInjection(ObjectSpecification service) {
        for (MethodInfo method : service.getClassInfo().getMethods()) {
            if (Traits.has(service, Trait.JPA)
                    && Stream.of("Context", "Unit")
                            .anyMatch(kind -> method.getDeclaredAnnotation("javax.persistence.Persistence" + kind)
                                    .isPresent())
                    && method.getParameters().size() != 1) {
                Faults.raise(
                        service,
                        "",
                        "asks Spring to inject into " + method
                                + ", which does not take one parameter\nmove the annotation to a field or a setter");
            }
        }
    }

    private static Optional<AnnotationInfo> annotationOf(ObjectFeature feature, ObjectSpecification owner) {
        if (feature instanceof ObjectActionParameter parameter) {
            return parameter
                    .getAction()
                    .getMethod()
                    .getParameters()
                    .get(parameter.getNumber())
                    .getAnnotation(Isis.ANNOTATION + "Parameter");
        }
        return feature instanceof ObjectMember property && takesPropertyAnnotation(property, owner)
                ? property.getMethod()
                        .getAnnotation(Isis.ANNOTATION + "Property")
                        .or(() -> owner.lookupFacet(MixinFacet.class)
                                .filter(mixin -> mixin.mainMethod()
                                        .equals(property.getMethod().getName()))
                                .flatMap(mixin -> owner.getClassInfo().getAnnotation(Isis.ANNOTATION + "Property")))
                : Optional.empty();
    }

    /**
     * Isis reads {@code @Property} on actions too, and to it a mixin's method is an action and an array is a property.
     * See {@code PropertyAnnotationFacetFactory} in Isis M3.
     */
    private static boolean takesPropertyAnnotation(ObjectMember member, ObjectSpecification owner) {
        return member instanceof OneToOneAssociation
                || (Traits.has(owner, Trait.PUBLIC_MEMBERS)
                        && (member instanceof ObjectAction
                                || owner.containsFacet(MixinFacet.class)
                                || member.getType()
                                        .getRawClass()
                                        .getComponentType()
                                        .isPresent()));
    }

    /** The framework asks Spring for a bean that it knows as one, and does not create it. */
    private static boolean isTakenFromSpring(ClassInfo type, ObjectSpecification user) {
        return type.hasAnnotation(Isis.DOMAIN_SERVICE)
                || (!Traits.has(user, Trait.UNKNOWN_COMPONENTS)
                        && Stream.of("Component", "Service")
                                .anyMatch(name -> type.hasAnnotation("org.springframework.stereotype." + name)));
    }

    private static void check(FacetHolder element, ClassInfo type) {
        faultOf(type)
                .ifPresent(fault -> Faults.raise(
                        element,
                        "",
                        "names " + type.getName() + ", which the framework creates at startup, but " + fault));
    }

    private static Optional<String> faultOf(ClassInfo type) {
        if (type.isMissing()) {
            return Optional.empty();
        }
        if (type.isAbstract()) {
            return Optional.of("it is abstract\nname a concrete class");
        }
        if (!Modifier.isPublic(type.getModifiers()) && !Modifier.isProtected(type.getModifiers())) {
            return Optional.of("it is not public\nmake it public");
        }
        return type.getConstructors().stream()
                        .anyMatch(each -> each.getParameters().isEmpty() && Modifier.isPublic(each.getModifiers()))
                ? Optional.empty()
                : Optional.of("it has no public constructor without parameters\n"
                        + (type.isInner() ? "make it static" : "add one, and inject what it needs into fields"));
    }
}
