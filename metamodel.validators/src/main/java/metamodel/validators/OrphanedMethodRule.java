package metamodel.validators;

import java.util.List;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.facets.UnclaimedMethodsFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.Identifier;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/** Finds methods that look as if they support something, and do not. */
@Component
@Convention(models = Isis.SHARED, aliases = "org.apache.isis.core.metamodel.facets.OrphanedSupportingMethodValidator")
@Rule(
        id = "orphaned-method",
        description = "A method with a reserved prefix supports a member, a parameter or the object.")
public final class OrphanedMethodRule implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        UnclaimedMethodsFacet unclaimed = spec.getFacet(UnclaimedMethodsFacet.class);
        if (unclaimed != null && Isis.playsAPart(spec)) {
            unclaimed.methods().stream()
                    .filter(each -> !each.prefix().isEmpty() || !each.expected().isEmpty())
                    .filter(each -> !isRepositorySearch(spec, each.method()))
                    .forEach(orphan -> report(spec, orphan, validator));
        }
        return true;
    }

    /** In some releases a service's {@code autoComplete(String)} supports the types that name the service as their repository. */
    private static boolean isRepositorySearch(ObjectSpecification spec, MethodInfo method) {
        return spec.getBeanSort() == BeanSort.SERVICE
                && Isis.hasTrait(spec, "repository-search")
                && method.getName().matches("autoComplete(\\D.*)?")
                && method.getParameters().size() == 1;
    }

    private static void report(
            ObjectSpecification spec, UnclaimedMethodsFacet.Unclaimed orphan, MetaModelValidator validator) {
        MethodInfo method = orphan.method();
        Identifier identifier = spec.getIdentifier().action(method.getName(), method);
        String subject = spec.getFullIdentifier() + "#" + method;
        List<ClassInfo> missing = spec.getClassInfo().getMissingTypes();
        if (missing.isEmpty()) {
            validator.onFailure(spec, identifier, "%s supports no member\n%s", subject, OrphanAdvice.on(spec, orphan));
        } else {
            validator.onWarning(
                    spec,
                    identifier,
                    "%s supports no member, unless one of %s\nto be sure, supply that type as the notice about it says",
                    subject,
                    missing.get(0).getName());
        }
    }
}
