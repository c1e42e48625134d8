package metamodel.validators;

import metamodel.api.classfile.ClassInfo;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.MetaModel;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.Profiles;
import metamodel.api.spec.Trait;

/** Tells what the framework takes a type for, where its {@link BeanSort} alone does not say. */
final class Sorts {
    private Sorts() {}

    /**
     * Tells whether the type is a domain object, a mixin or a service. In Isis up to 2.0.0-M6, a service counts only if
     * it has {@code @DomainService}.
     */
    static boolean isDomainType(ObjectSpecification spec) {
        BeanSort sort = spec.getBeanSort();
        if (sort == BeanSort.SERVICE) {
            return isDomainService(spec) || !Traits.has(spec, Trait.UNCHECKED_BEANS);
        }
        return sort.isDomainObject() || sort == BeanSort.MIXIN;
    }

    /**
     * Tells whether the framework treats the type as a view model. An abstract type has no sort in the model, so its
     * annotations and interfaces decide.
     */
    static boolean isViewModel(ObjectSpecification spec) {
        ClassInfo type = spec.getClassInfo();
        return spec.getBeanSort() == BeanSort.VIEW_MODEL
                || (spec.isAbstract()
                        && spec.getBeanSort() == BeanSort.UNKNOWN
                        && Traits.has(spec, Trait.CLASSIFIED_SORTS)
                        && (type.hasAnnotation("javax.xml.bind.annotation.XmlRootElement")
                                || type.isSubtypeOf(Isis.APPLIB + "ViewModel")
                                || type.isSubtypeOf("java.io.Serializable")
                                || type.getAnnotation(Isis.DOMAIN_OBJECT)
                                        .flatMap(object -> object.getString("nature"))
                                        .filter("VIEW_MODEL"::equals)
                                        .isPresent()));
    }

    static boolean isDomainService(ObjectSpecification spec) {
        return spec.getBeanSort() == BeanSort.SERVICE && spec.getClassInfo().hasAnnotation(Isis.DOMAIN_SERVICE);
    }

    /** Isis up to 2.0.0-M5 leaves profiles to Spring, so a class whose profile is not active is no bean. */
    static boolean hasInactiveProfile(ClassInfo type, ObjectSpecification user) {
        MetaModel model = user.getMetaModel();
        return Traits.has(user, Trait.SCANNED_SORTS)
                && type.getDeclaredAnnotation("org.springframework.context.annotation.Profile")
                        .filter(profile -> profile.getStrings("value").stream()
                                .noneMatch(Profiles.of(model.getSettings())::accept))
                        .isPresent()
                && model.getApplication().getBeans().stream()
                        .noneMatch(bean -> bean.type().isSubtypeOf(type.getName()));
    }

    /** Tells whether the application leaves out this class of the domain, and has no other bean of its type. */
    static boolean isMissingBean(ClassInfo type, MetaModel model) {
        return model.getApplication().getUnloaded().containsKey(type)
                && model.getApplication().getBeans().stream()
                        .noneMatch(bean -> bean.type().isSubtypeOf(type.getName()));
    }
}
