package metamodel.facets.causeway;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.facets.CallbacksFacet;
import metamodel.api.facets.ImperativeFacet;
import metamodel.api.facets.MixinFacet;
import metamodel.api.facets.UnclaimedMethodsFacet;
import metamodel.api.facets.UnclaimedMethodsFacet.Unclaimed;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.FacetHolder;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.Release;
import metamodel.api.spec.Trait;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ObjectSpecificationPostProcessor;
import org.osgi.service.component.annotations.Component;

/**
 * Corrects the list of orphaned methods for the releases that mark methods with annotations such as
 * {@code @MemberSupport}. An annotated method that no factory claimed is added to the list. In a release with
 * introspection policies, any other method stays on it only if it is named like a supporting method.
 */
@Component
@Convention(
        phase = FacetProcessingOrder.FINALLY,
        local = true,
        models = {"introspection-policies", "member-support"})
public final class IncludedMethods implements ObjectSpecificationPostProcessor {

    @Override
    public void postProcess(ObjectSpecification spec, Context context) {
        if (spec.getBeanSort() == BeanSort.BEAN) {
            return;
        }
        List<Unclaimed> found = spec.lookupFacet(UnclaimedMethodsFacet.class)
                .map(UnclaimedMethodsFacet::methods)
                .orElse(List.of());
        List<Unclaimed> orphans = spec.getMetaModel().getRelease().has(Trait.INTROSPECTION_POLICIES)
                ? underPolicies(spec, found)
                : underMemberSupport(spec, found);
        if (!orphans.equals(found)) {
            spec.addFacet(new UnclaimedMethodsFacet(orphans));
        }
    }

    /** Any annotation that includes a method counts, except in a value type. */
    private static List<Unclaimed> underPolicies(ObjectSpecification spec, List<Unclaimed> found) {
        if (spec.getBeanSort() == BeanSort.VALUE) {
            return found;
        }
        Release release = spec.getMetaModel().getRelease();
        // An encapsulated class has no orphans by name, not even among the methods that it inherits from a lenient one.
        boolean encapsulated = IntrospectionPolicy.of(spec.getMetaModel().getSettings(), spec.getClassInfo())
                == IntrospectionPolicy.ENCAPSULATION_ENABLED;
        List<Unclaimed> named = found.stream()
                .filter(each -> !PolicyOrphans.isOnlyTitle(each.method(), spec))
                .filter(each ->
                        each.isNamedLikeSupport(release) && (!encapsulated || Inclusion.isIncluded(each.method())))
                .toList();
        return plus(named, spec, PolicyOrphans.in(spec, methodsTakenIn(spec)));
    }

    /** Only {@code @MemberSupport} counts, and not in a service or on a mixin's main method. */
    private static List<Unclaimed> underMemberSupport(ObjectSpecification spec, List<Unclaimed> found) {
        if (spec.getBeanSort() == BeanSort.SERVICE) {
            return found;
        }
        Set<MethodInfo> taken = methodsTakenIn(spec);
        String main =
                spec.lookupFacet(MixinFacet.class).map(MixinFacet::mainMethod).orElse("");
        return plus(
                found,
                spec,
                method -> !taken.contains(method)
                        && !method.getName().equals(main)
                        && method.getDeclaredAnnotation(Isis.ANNOTATION + "MemberSupport")
                                .isPresent());
    }

    /** Adds the missed methods. One that is an orphan by its prefix already keeps that entry, which gives better advice. */
    private static List<Unclaimed> plus(List<Unclaimed> found, ObjectSpecification spec, Predicate<MethodInfo> missed) {
        List<Unclaimed> orphans = new ArrayList<>(found);
        for (MethodInfo method : spec.getClassInfo().getMethods()) {
            if (missed.test(method)
                    && orphans.stream()
                            .noneMatch(orphan -> orphan.method() == method
                                    && !orphan.prefix().isEmpty())) {
                orphans.removeIf(orphan -> orphan.method() == method);
                orphans.add(new Unclaimed(method, "", expectationOf(method)));
            }
        }
        return orphans;
    }

    /** Returns the methods that are members or that a facet calls, as the class has them and not unpacked. */
    private static Set<MethodInfo> methodsTakenIn(ObjectSpecification spec) {
        Set<MethodInfo> taken = new HashSet<>();
        Consumer<FacetHolder> collect = holder -> holder.getInstalledFacets().forEach(installed -> {
            if (installed.facet() instanceof ImperativeFacet facet) {
                taken.add(facet.method().getOriginal());
            }
        });
        collect.accept(spec);
        spec.lookupFacet(CallbacksFacet.class)
                .ifPresent(facet -> facet.methods().values().forEach(taken::addAll));
        spec.streamMembers().filter(member -> member.getMixin().isEmpty()).forEach(member -> {
            taken.add(member.getMethod().getOriginal());
            collect.accept(member);
            if (member instanceof ObjectAction action) {
                action.getParameters().forEach(collect);
            }
        });
        return taken;
    }

    private static String expectationOf(MethodInfo method) {
        if (Inclusion.isExcluded(method)) {
            return "it to be annotated either as part of the model or as excluded from it, not as both";
        }
        if (Modifier.isStatic(method.getModifiers())) {
            return "a method that is not static, since it is annotated as part of the model";
        }
        return Modifier.isPublic(method.getModifiers())
                ? "a getter, an @Action or the name of a supporting method, since it is annotated as part of the model"
                : "a public method, or @DomainObject(introspection = ENCAPSULATION_ENABLED) on its class";
    }
}
