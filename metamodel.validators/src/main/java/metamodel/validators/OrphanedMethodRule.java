package metamodel.validators;

import java.util.List;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.facets.UnclaimedMethodsFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.Deficiency;
import metamodel.api.spec.Identifier;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.Release;
import metamodel.api.spec.Trait;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Names;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/** Finds a method that is named or annotated like a supporting method, but supports nothing. */
@Component
@Convention(models = Isis.SHARED, aliases = "org.apache.isis.core.metamodel.facets.OrphanedSupportingMethodValidator")
@Rule(
        id = "orphaned-method",
        local = true,
        description = "A method with a reserved prefix supports a member, a parameter or the object.")
public final class OrphanedMethodRule implements MetaModelValidatorVisiting.LibraryVisitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        UnclaimedMethodsFacet unclaimed = spec.getFacet(UnclaimedMethodsFacet.class);
        if (unclaimed != null && spec.isReached()) {
            OrphanAdvice advice = new OrphanAdvice(spec);
            unclaimed.methods().stream()
                    .filter(each -> isInScope(spec) || isMarkedAsSupport(each.method(), spec))
                    .filter(each -> isOrphan(each, spec.getMetaModel().getRelease()))
                    .filter(each -> !isRepositorySearch(spec, each.method()))
                    .forEach(orphan -> report(spec, orphan, advice, validator));
        }
        return true;
    }

    /**
     * Isis 2.0.0-M6 checks a method with {@code @MemberSupport} even in a value type or an abstract class. The releases
     * with introspection policies do not.
     */
    private static boolean isMarkedAsSupport(MethodInfo method, ObjectSpecification spec) {
        return !Traits.has(spec, Trait.INTROSPECTION_POLICIES)
                && method.getDeclaringClass() == spec.getClassInfo()
                && method.hasAnnotation(Isis.ANNOTATION + "MemberSupport");
    }

    /** An abstract class may hold the supporting methods for the members of its subclasses, and a value has no members. */
    private static boolean isInScope(ObjectSpecification spec) {
        return Traits.has(spec, Trait.CHECKED_PLAIN_TYPES)
                ? !spec.isAbstract() && spec.getBeanSort() != BeanSort.VALUE
                : Sorts.isDomainType(spec);
    }

    /**
     * A method without a reserved prefix is an orphan only if something else was expected of it. The release decides
     * which prefixes count; it is asked here because no post-processor sorts out the methods of a bean or library class.
     */
    private static boolean isOrphan(UnclaimedMethodsFacet.Unclaimed method, Release release) {
        return method.prefix().isEmpty()
                ? !method.expected().isEmpty()
                : !release.has(Trait.INTROSPECTION_POLICIES) || method.isNamedLikeSupport(release);
    }

    /**
     * In Isis up to 2.0.0-M5, a service's {@code autoComplete(String)} is not an orphan. It supports the types that
     * name the service as their {@code autoCompleteRepository}.
     */
    private static boolean isRepositorySearch(ObjectSpecification spec, MethodInfo method) {
        return spec.getBeanSort() == BeanSort.SERVICE
                && Traits.has(spec, Trait.REPOSITORY_SEARCH)
                && method.getName().matches("autoComplete(\\D.*)?")
                && method.getParameters().size() == 1;
    }

    /**
     * Isis up to 2.0.0-M6 treats an array as a property, so it accepts a property's supporting methods for a member
     * that this model has as a collection.
     */
    private static boolean supportsAnArray(ObjectSpecification spec, UnclaimedMethodsFacet.Unclaimed orphan) {
        boolean fits = !orphan.prefix().equals("validate")
                || orphan.method().getReturnType().getName().endsWith("String");
        int parameters = List.of("validate", "modify", "autoComplete").contains(orphan.prefix()) ? 1 : 0;
        return fits
                && orphan.method().getParameters().size() == parameters
                && Traits.has(spec, Trait.ARRAY_PROPERTIES)
                && spec.getMetaModel().getRelease().getList("prefixes.property").contains(orphan.prefix())
                && spec.getCollection(Names.decapitalize(orphan.method()
                                .getName()
                                .substring(orphan.prefix().length())))
                        .filter(collection -> collection
                                .getType()
                                .getRawClass()
                                .getComponentType()
                                .isPresent())
                        .isPresent();
    }

    private static void report(
            ObjectSpecification spec,
            UnclaimedMethodsFacet.Unclaimed orphan,
            OrphanAdvice advice,
            MetaModelValidator validator) {
        MethodInfo method = orphan.method();
        Identifier identifier = spec.getIdentifier().action(method.getName(), method);
        String subject = spec.getFullIdentifier() + "#" + method;
        List<ClassInfo> missing = spec.getClassInfo().getMissingTypes();
        if (missing.isEmpty()) {
            boolean passedOver =
                    (spec.getBeanSort() == BeanSort.SERVICE && !Traits.has(spec, Trait.CHECKED_PLAIN_TYPES))
                            || supportsAnArray(spec, orphan);
            spec.addDeficiency(
                    identifier,
                    passedOver ? Deficiency.Severity.WARNING : Deficiency.Severity.ERROR,
                    subject + " supports no member\n" + advice.on(orphan));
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
