package metamodel.facets.causeway.rules;

import java.util.List;
import metamodel.api.classfile.Annotated;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.MetaModel;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/**
 * Finds a domain service that Spring wraps in a proxy, as for a transaction or a cache. That class has the same logical type name as the
 * service, and the framework refuses the duplicate.
 */
@Component
@Convention(models = "proxied-service")
@Rule(id = "proxied-service", local = true, description = "A domain service needs no proxy.")
public final class ProxiedServiceRule implements MetaModelValidatorVisiting.Visitor {
    private static final List<String> TRANSACTIONAL =
            List.of("org.springframework.transaction.annotation.Transactional", "javax.transaction.Transactional");

    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        MetaModel model = spec.getMetaModel();
        ClassInfo type = spec.getClassInfo();
        if (spec.getBeanSort() != BeanSort.SERVICE) {
            return true;
        }
        if (isTransactional(type) || type.getMethods().stream().anyMatch(ProxiedServiceRule::isTransactional)) {
            raise(
                    spec,
                    "@Transactional, and its proxy stops the framework wherever transactions are managed\n"
                            + "remove the annotation, since each action has a transaction, or move the method to a plain @Service");
        } else {
            model.getApplication()
                    .findProxyCause(type)
                    .ifPresent(
                            cause -> raise(
                                    spec,
                                    cause
                                            + ", and its proxy stops the framework\nmove what needs the proxy to a plain @Service"));
        }
        return true;
    }

    private static void raise(ObjectSpecification spec, String fault) {
        spec.addFault("", spec.getIdentifier(), spec.getFullIdentifier() + " is a domain service with " + fault);
    }

    private static boolean isTransactional(Annotated element) {
        return TRANSACTIONAL.stream().anyMatch(element::hasAnnotation);
    }
}
