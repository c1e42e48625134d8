package metamodel.validators;

import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.facets.TitleFacet;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/** Finds a class that gives its title in two ways. */
@Component
@Convention(models = Isis.ONLY)
@Rule(id = "title-conflict", description = "A class has either a title() method or getters with @Title.")
public final class TitleConflictRule implements MetaModelValidatorVisiting.Visitor {
    private static final String TITLE = Isis.ANNOTATION + "Title";

    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        TitleFacet title = spec.getFacet(TitleFacet.class);
        if (title == null || title.source() != TitleFacet.Source.METHOD || !Isis.isChecked(spec)) {
            return true;
        }
        // A subclass may replace the annotations that it inherits with a method.
        ClassInfo type = spec.getClassInfo();
        for (MethodInfo method : type.getMethods()) {
            if (!method.getDeclaredAnnotations().isEmpty()
                    && method.isPublicInstanceMethod()
                    && !isInherited(method, type)
                    && method.getDeclaredAnnotations().stream()
                            .anyMatch(annotation -> annotation.getTypeName().equals(TITLE))) {
                validator.onFailure(
                        spec,
                        spec.getIdentifier().action(method.getName(), method),
                        "%s#%s has @Title, and its class has a title() method too\nkeep one of the two",
                        spec.getFullIdentifier(),
                        method);
                break;
            }
        }
        return true;
    }

    private static boolean isInherited(MethodInfo method, ClassInfo type) {
        return type.getSuperclass()
                .filter(superclass ->
                        superclass.isSubtypeOf(method.getDeclaringClass().getName()))
                .isPresent();
    }
}
