package metamodel.validators;

import java.util.List;
import metamodel.api.classfile.AnnotationInfo;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.facets.TitleFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/** Finds a class that gives its title in two ways. */
@Component
@Convention(models = Isis.SHARED)
@Rule(id = "title-conflict", description = "A class has either a title() method or getters with @Title.")
public final class TitleConflictRule implements MetaModelValidatorVisiting.Visitor {
    private static final String TITLE = Isis.ANNOTATION + "Title";

    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        TitleFacet title = spec.getFacet(TitleFacet.class);
        if (title == null
                || title.source() != TitleFacet.Source.METHOD
                || !Isis.playsAPart(spec)
                || spec.getBeanSort() == BeanSort.SERVICE) {
            return true;
        }
        // A subclass may replace the annotations that it inherits with a method.
        ClassInfo type = spec.getClassInfo();
        for (MethodInfo method : type.getMethods()) {
            if (hasOwnTitle(method) && !method.getName().equals("title") && !isInherited(method, type)) {
                validator.onFailure(
                        spec,
                        spec.getIdentifier().action(method.getName(), method),
                        "%s#%s has @Title, and its class has a title() method too\nkeep one of the two",
                        spec.getFullIdentifier(),
                        method);
                return true;
            }
        }
        type.getFields().stream()
                .filter(field -> field.getDeclaringClass() == type && field.hasAnnotation(TITLE))
                .findFirst()
                .ifPresent(field -> Isis.raise(
                        spec,
                        "field",
                        "has @Title on the field '" + field.getName()
                                + "', and a title() method too\nkeep one of the two"));
        return true;
    }

    /** One that stands on the getter's field does not count. */
    private static boolean hasOwnTitle(MethodInfo method) {
        List<AnnotationInfo> written = method.getDeclaredAnnotations();
        return !written.isEmpty()
                && method.getAnnotation(TITLE)
                        .filter(title -> written.stream()
                                .anyMatch(each -> each.getTypeName().equals(title.getTypeName())))
                        .isPresent();
    }

    private static boolean isInherited(MethodInfo method, ClassInfo type) {
        return type.getSuperclass()
                .filter(superclass ->
                        superclass.isSubtypeOf(method.getDeclaringClass().getName()))
                .isPresent();
    }
}
