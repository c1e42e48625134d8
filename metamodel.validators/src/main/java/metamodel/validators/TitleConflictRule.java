package metamodel.validators;

import java.lang.reflect.Modifier;
import java.util.function.Predicate;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.facets.TitleFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.Trait;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/** Finds a class that gives its title in two ways. */
@Component
@Convention(models = Isis.SHARED)
@Rule(id = "title-conflict", local = true, description = "A class has either a title() method or getters with @Title.")
public final class TitleConflictRule implements MetaModelValidatorVisiting.Visitor {
    private static final String TITLE = Isis.ANNOTATION + "Title";

    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        if (!isInScope(spec)) {
            return true;
        }
        ClassInfo type = spec.getClassInfo();
        Predicate<MethodInfo> conflicts = Traits.has(spec, Trait.INHERITED_TITLES)
                ? TitleConflictRule::givesATitle
                : method -> hasOwnTitle(method) && !isInherited(method, type) && isCounted(method, spec);
        type.getMethods().stream()
                .filter(conflicts)
                .findFirst()
                .ifPresentOrElse(
                        method -> spec.addFault(
                                "",
                                spec.getIdentifier().action(method.getName(), method),
                                spec.getFullIdentifier() + "#" + method
                                        + " has @Title, and its class has a title() method too\nkeep one of the two"),
                        () -> type.getFields().stream()
                                .filter(field -> field.getDeclaringClass() == type && field.hasAnnotation(TITLE))
                                .findFirst()
                                .ifPresent(field -> Faults.raise(
                                        spec,
                                        "field",
                                        "has @Title on the field '" + field.getName()
                                                + "', and a title() method too\nkeep one of the two")));
        return true;
    }

    /** Only a class with a {@code title()} method can have the conflict, and the frameworks do not check services. */
    private static boolean isInScope(ObjectSpecification spec) {
        TitleFacet title = spec.getFacet(TitleFacet.class);
        return title != null
                && title.source() == TitleFacet.Source.METHOD
                && spec.getBeanSort() != BeanSort.SERVICE
                && (spec.getBeanSort() != BeanSort.UNKNOWN || Traits.has(spec, Trait.CHECKED_UNKNOWN_SORTS));
    }

    private static boolean isCounted(MethodInfo annotated, ObjectSpecification spec) {
        return Traits.has(spec, Trait.STRING_TITLE_CONFLICTS)
                ? spec.getClassInfo().getMethods().stream()
                        .anyMatch(method -> method.getName().equals("title") && method.returns("java.lang.String"))
                : annotated.getParameters().isEmpty();
    }

    private static boolean givesATitle(MethodInfo method) {
        return method.getParameters().isEmpty()
                && !method.returns("void")
                && !Modifier.isStatic(method.getModifiers())
                && !method.getName().equals("title")
                && method.hasAnnotation(TITLE);
    }

    /** Tells whether a public instance method itself has {@code @Title}. The annotation on a getter's field does not count. */
    private static boolean hasOwnTitle(MethodInfo method) {
        return method.isPublicInstanceMethod()
                && method.hasAnnotation(TITLE)
                && method.getAnnotation(TITLE)
                        .filter(title -> method.getDeclaredAnnotations().stream()
                                .anyMatch(each -> each.getTypeName().equals(title.getTypeName())))
                        .isPresent();
    }

    /** Isis allows a subclass to replace inherited {@code @Title} annotations with a {@code title()} method. */
    private static boolean isInherited(MethodInfo method, ClassInfo type) {
        return type.getSuperclass()
                .filter(superclass ->
                        superclass.isSubtypeOf(method.getDeclaringClass().getName()))
                .isPresent();
    }
}
