package metamodel.validators;

import java.util.List;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.FieldInfo;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.GetterNames;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Names;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/** Finds a field with {@code @Property} or {@code @Collection} that is not a member, because it has no getter. */
@Component
@Convention(models = Isis.SHARED)
@Rule(id = "annotated-field", local = true, description = "A field with @Property or @Collection has a getter.")
public final class AnnotatedFieldRule implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        ClassInfo type = spec.getClassInfo();
        for (FieldInfo field : spec.getBeanSort().isDomainObject()
                        && !spec.isAbstract()
                        && type.getMissingTypes().isEmpty()
                ? type.getFields()
                : List.<FieldInfo>of()) {
            if (field.hasAnnotation(Isis.ANNOTATION + "Property")
                    || field.hasAnnotation(Isis.ANNOTATION + "Collection")) {

                if (type.getMethods().stream()
                        .noneMatch(method -> method.getParameters().isEmpty()
                                && (GetterNames.isNamedAfter(method.getName(), field.getName())
                                        || method.getName().equals(field.getName())))) {
                    validator.onWarning(
                            spec,
                            spec.getIdentifier(),
                            "%s has the annotated field '%s', which is no member without a getter\nadd get%s()",
                            type.getName(),
                            field.getName(),
                            Names.capitalize(field.getName()));
                }
            }
        }
        return true;
    }
}
