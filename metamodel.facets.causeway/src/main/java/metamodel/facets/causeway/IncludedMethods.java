package metamodel.facets.causeway;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.classfile.SourceLocation;
import metamodel.api.facets.CallbacksFacet;
import metamodel.api.facets.ImperativeFacet;
import metamodel.api.facets.UnclaimedMethodsFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.FacetHolder;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.Release;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ObjectSpecificationPostProcessor;
import org.osgi.service.component.annotations.Component;

/**
 * Settles which methods are orphans where there are introspection policies: those that are annotated as part of the model and that nothing took,
 * and of the rest only those that are named as supporting methods are.
 */
@Component
@Convention(phase = FacetProcessingOrder.FINALLY, models = "introspection-policies")
public final class IncludedMethods implements ObjectSpecificationPostProcessor {

    @Override
    public void postProcess(ObjectSpecification spec, Context context) {
        if (spec.getBeanSort() == BeanSort.VALUE || spec.getBeanSort() == BeanSort.BEAN) {
            return;
        }
        // Views that unpack a tuple are distinct objects, so a method is known by its name and its place.
        Set<String> taken = new HashSet<>();
        Consumer<FacetHolder> collect = holder -> holder.getInstalledFacets().forEach(installed -> {
            if (installed.facet() instanceof ImperativeFacet facet) {
                taken.add(keyOf(facet.method()));
            }
        });
        collect.accept(spec);
        spec.lookupFacet(CallbacksFacet.class)
                .ifPresent(facet -> facet.methods()
                        .values()
                        .forEach(methods -> methods.forEach(method -> taken.add(keyOf(method)))));
        spec.streamMembers().filter(member -> member.getMixin().isEmpty()).forEach(member -> {
            taken.add(keyOf(member.getMethod()));
            collect.accept(member);
            if (member instanceof ObjectAction action) {
                action.getParameters().forEach(collect);
            }
        });
        List<UnclaimedMethodsFacet.Unclaimed> orphans = new ArrayList<>(spec.lookupFacet(UnclaimedMethodsFacet.class)
                .map(UnclaimedMethodsFacet::methods)
                .orElse(List.of()));
        boolean changed = orphans.removeIf(
                orphan -> !isNamedLikeSupport(orphan, spec.getMetaModel().getRelease()));
        for (MethodInfo method : spec.getClassInfo().getMethods()) {
            if (!taken.contains(keyOf(method))
                    && Causeway.isIncluded(method)
                    && !Modifier.isStatic(method.getModifiers())
                    && !isLeftOutOnPurpose(method, spec)
                    && orphans.stream().noneMatch(orphan -> orphan.method() == method)) {
                orphans.add(new UnclaimedMethodsFacet.Unclaimed(method, "", expectationOf(method)));
                changed = true;
            }
        }
        if (changed) {
            spec.addFacet(new UnclaimedMethodsFacet(orphans));
        }
    }

    private static boolean isNamedLikeSupport(UnclaimedMethodsFacet.Unclaimed orphan, Release release) {
        return release.getList("prefixes.member").contains(orphan.prefix())
                || release.getList("prefixes.property").contains(orphan.prefix())
                || release.getList("object-methods").contains(orphan.method().getName());
    }

    /** A record's getter takes its component's annotations, and an override those that it means to cancel. */
    private static boolean isLeftOutOnPurpose(MethodInfo method, ObjectSpecification spec) {
        return (Introspection.isGetter(method) && Causeway.isRecord(spec.getClassInfo()))
                || (Causeway.isExcluded(method) && !Causeway.isIncludedByItself(method));
    }

    private static String keyOf(MethodInfo method) {
        return method.getName() + method.getLocation().map(SourceLocation::line).orElse(0);
    }

    private static String expectationOf(MethodInfo method) {
        if (Causeway.isExcluded(method)) {
            return "it to be annotated either as part of the model or as excluded from it, not as both";
        }
        return Modifier.isPublic(method.getModifiers())
                ? "a getter, an @Action or the name of a supporting method, since it is annotated as part of the model"
                : "a public method, or @DomainObject(introspection = ENCAPSULATION_ENABLED) on its class";
    }
}
