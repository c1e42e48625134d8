package metamodel.facets.causeway.rules;

import java.lang.reflect.Modifier;
import java.util.List;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.Trait;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import metamodel.facets.causeway.Isis;
import org.osgi.service.component.annotations.Component;

/** Finds a view model that the framework would not know how to construct. */
@Component
@Convention(models = "view-model-constructor")
@Rule(
        id = "view-model-constructor",
        local = true,
        description = "A class that implements ViewModel has one public constructor, or one with @Inject.")
public final class ViewModelConstructorRule implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        if (spec.isReached() && !spec.isAbstract() && spec.getClassInfo().isSubtypeOf(Isis.VIEW_MODEL)) {
            List<MethodInfo> all = spec.getClassInfo().getConstructors().stream()
                    .filter(each -> Modifier.isPublic(each.getModifiers()) || isCanonical(each))
                    .toList();
            if (spec.getMetaModel().getRelease().has(Trait.MEMENTO_CONSTRUCTORS)) {
                checkMemento(spec, all, validator);
            } else {
                checkInjection(spec, all, validator);
            }
        }
        return true;
    }

    /** A record's canonical constructor is only as visible as the record, and the framework accepts it all the same. */
    private static boolean isCanonical(MethodInfo constructor) {
        ClassInfo type = constructor.getDeclaringClass();
        return type.isSubtypeOf("java.lang.Record")
                && constructor.getParameters().stream()
                        .map(parameter -> parameter.getType().getName())
                        .toList()
                        .equals(type.getFields().stream()
                                .filter(field -> !Modifier.isStatic(field.getModifiers()))
                                .map(field -> field.getType().getName())
                                .toList());
    }

    private static void checkMemento(
            ObjectSpecification spec, List<MethodInfo> constructors, MetaModelValidator validator) {
        if (constructors.stream()
                .map(MethodInfo::getParameters)
                .noneMatch(
                        all -> all.size() == 1 && all.get(0).getType().getName().equals("java.lang.String"))) {
            validator.onFailure(
                    spec,
                    spec.getIdentifier(),
                    "%s implements ViewModel, and has no public constructor that takes its memento\nadd one with a single String parameter",
                    spec.getFullIdentifier());
        }
    }

    private static void checkInjection(ObjectSpecification spec, List<MethodInfo> all, MetaModelValidator validator) {
        long injected = all.stream()
                .filter(each -> each.hasAnnotation("javax.inject.Inject")
                        || each.hasAnnotation("org.springframework.beans.factory.annotation.Autowired"))
                .count();
        if (injected > 1 || (injected == 0 && all.size() != 1)) {
            validator.onFailure(
                    spec,
                    spec.getIdentifier(),
                    "%s implements ViewModel, and has %d public constructors, %d of them with @Inject\n"
                            + "keep one, or annotate just one with @Inject",
                    spec.getFullIdentifier(),
                    all.size(),
                    injected);
        }
    }
}
