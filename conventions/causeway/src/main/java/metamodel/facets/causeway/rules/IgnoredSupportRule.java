package metamodel.facets.causeway.rules;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.ObjectMember;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.Release;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Names;
import metamodel.api.spi.Rule;
import metamodel.facets.causeway.Inclusion;
import metamodel.facets.causeway.IntrospectionPolicy;
import org.osgi.service.component.annotations.Component;

/**
 * Finds a method that is named like a supporting method, but is ignored because its class is encapsulated and it lacks
 * {@code @MemberSupport}.
 */
@Component(name = "metamodel.facets.causeway.IgnoredSupportRule")
@Convention(models = "introspection-policies")
@Rule(
        id = "ignored-support",
        local = true,
        description = "Under encapsulation, a method that is named to support a member has @MemberSupport.")
public final class IgnoredSupportRule implements MetaModelValidatorVisiting.Visitor {
    private static final Pattern NUMBER = Pattern.compile("^[0-9]+");

    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        if (spec.getBeanSort() == BeanSort.UNKNOWN
                || spec.getBeanSort() == BeanSort.VALUE
                || !spec.getClassInfo().getMissingTypes().isEmpty()
                || IntrospectionPolicy.of(spec.getMetaModel().getSettings(), spec.getClassInfo())
                        != IntrospectionPolicy.ENCAPSULATION_ENABLED) {
            return true;
        }
        Release release = spec.getMetaModel().getRelease();
        for (MethodInfo method : spec.getClassInfo().getMethods()) {
            if (method.getDeclaringClass() == spec.getClassInfo()
                    && method.isPublicInstanceMethod()
                    && !Inclusion.isIncluded(method)
                    && !Inclusion.isExcluded(method)) {
                Stream.concat(
                                release.getList("prefixes.member").stream(),
                                release.getList("prefixes.property").stream())
                        .filter(method.getName()::startsWith)
                        .flatMap(prefix ->
                                memberNamed(
                                        NUMBER.matcher(method.getName().substring(prefix.length()))
                                                .replaceFirst(""),
                                        spec)
                                        .stream())
                        .forEach(member -> validator.onWarning(
                                spec,
                                spec.getIdentifier().action(method.getName(), method),
                                "%s#%s has no effect on '%s', since the class is encapsulated\nannotate it with @MemberSupport",
                                spec.getFullIdentifier(),
                                method,
                                member.getId()));
            }
        }
        return true;
    }

    private static Optional<ObjectMember> memberNamed(String stem, ObjectSpecification spec) {
        return spec.streamMembers()
                .filter(member -> member.getMixin().isEmpty()
                        && (stem.equals(Names.capitalize(member.getId()))
                                || stem.equals(
                                        Names.capitalize(member.getMethod().getName()))))
                .findFirst();
    }
}
