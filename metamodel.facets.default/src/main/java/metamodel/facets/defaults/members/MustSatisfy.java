package metamodel.facets.defaults.members;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.facets.ImperativeFacet;
import metamodel.api.facets.Interaction;
import metamodel.api.facets.ValidatingFacet;
import metamodel.api.spec.DomainException;
import metamodel.facets.defaults.InjectionPoints;
import org.jspecify.annotations.Nullable;

/**
 * Validates a proposed value against the {@code mustSatisfy} specifications, and joins the reasons of all that reject
 * it.
 */
record MustSatisfy(List<ClassInfo> specifications) implements ValidatingFacet {

    @Override
    public @Nullable String invalidates(Interaction interaction) {
        List<String> reasons = new ArrayList<>();
        for (ClassInfo type : specifications) {
            Object specification = interaction.newInstance(type, InjectionPoints.of(type));
            MethodInfo check = checkOf(type, "satisfiesTranslatable")
                    .or(() -> checkOf(type, "satisfies"))
                    .orElseThrow(() -> new DomainException(
                            interaction.getElement().getIdentifier(),
                            new NoSuchMethodException(type + ".satisfies(Object)")));
            String reason = ImperativeFacet.textOf(
                    interaction.callOn(specification, check, new Object[] {interaction.getProposed()}));
            if (reason != null) {
                reasons.add(reason);
            }
        }
        return reasons.isEmpty() ? null : String.join("; ", reasons);
    }

    private static Optional<MethodInfo> checkOf(ClassInfo type, String name) {
        return type.getMethods().stream()
                .filter(method ->
                        method.getName().equals(name) && method.getParameters().size() == 1)
                .findFirst();
    }

    @Override
    public String toString() {
        return "checked by " + specifications.stream().map(ClassInfo::getName).collect(Collectors.joining(", "));
    }
}
