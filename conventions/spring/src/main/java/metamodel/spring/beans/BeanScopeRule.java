package metamodel.spring.beans;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.Release;
import metamodel.api.spec.Trait;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/**
 * Finds a service whose scope is not active at startup. The framework's {@code TitlesAndTranslationsValidator} asks Spring
 * for every service then, outside any request or interaction.
 */
@Component
@Convention(models = Spring.MODELS)
@Rule(id = "bean-scope", local = true, description = "A service can be created while the application starts.")
public final class BeanScopeRule implements MetaModelValidatorVisiting.Visitor {
    private static final String APPLIB = "org.apache.isis.applib.annotation.";
    private static final String OF_DOMAIN_OBJECTS = "causeway-domain-object";
    private static final Set<String> INACTIVE =
            Set.of("request", "session", "interaction", "isis-interaction", "isis-session", OF_DOMAIN_OBJECTS);

    /** The scope of each common annotation, for a check without its jar. */
    private static final Map<String, String> IMPLIED = Map.of(
            Spring.PACKAGE + "web.context.annotation.RequestScope", "request",
            Spring.PACKAGE + "web.context.annotation.SessionScope", "session",
            APPLIB + "InteractionScope", "interaction",
            APPLIB + "IsisInteractionScope", "isis-interaction",
            APPLIB + "IsisSessionScope", "isis-session");

    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        ClassInfo type = spec.getClassInfo();
        if (spec.getBeanSort() == BeanSort.SERVICE
                && spec.getMetaModel().getApplication().getBeanName(type).isPresent()) {
            scopeOf(type, spec.getMetaModel().getRelease())
                    .filter(INACTIVE::contains)
                    .ifPresent(
                            scope -> spec.addFault(
                                    "",
                                    spec.getIdentifier(),
                                    type.getName() + " has the scope '" + scope + "'"
                                            + (scope.equals(OF_DOMAIN_OBJECTS) ? " from @DomainObject" : "")
                                            + ", which is not active when the framework creates it at startup\nannotate it with @Scope(\"prototype\") or @Scope(\"singleton\")"));
        }
        return true;
    }

    private static Optional<String> scopeOf(ClassInfo type, Release release) {
        return type.getDeclaredAnnotation(Spring.CONTEXT + "Scope")
                .map(scope -> scope.getString("scopeName")
                        .or(() -> scope.getString("value"))
                        .orElse(""))
                .or(() -> IMPLIED.entrySet().stream()
                        .filter(known ->
                                type.getDeclaredAnnotation(known.getKey()).isPresent())
                        .map(Map.Entry::getValue)
                        .sorted()
                        .findFirst())
                .or(() -> type.getDeclaredAnnotation(APPLIB + "DomainObject")
                        .filter(any -> release.has(Trait.DOMAIN_OBJECT_SCOPE))
                        .map(any -> OF_DOMAIN_OBJECTS));
    }
}
