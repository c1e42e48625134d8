package examples.security;

import metamodel.api.classfile.MethodInfo;
import metamodel.api.facets.DisablingFacet;
import metamodel.api.facets.HidingFacet;
import metamodel.api.facets.Interaction;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.OneToManyAssociation;
import metamodel.api.spi.ObjectSpecificationPostProcessor;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/**
 * Guards every type that has the property {@code owner}. Only the caller named in that property can change such an
 * object or see its collections.
 */
@Component
public final class OwnerSecurity implements ObjectSpecificationPostProcessor {
    @Override
    public void postProcess(ObjectSpecification spec, Context context) {
        spec.getProperty("owner").ifPresent(owner -> spec.addFacet(new OwnerFacet(owner.getMethod())));
    }

    private record OwnerFacet(MethodInfo getOwner) implements HidingFacet, DisablingFacet {
        @Override
        public @Nullable String hides(Interaction interaction) {
            return interaction.getElement() instanceof OneToManyAssociation ? disables(interaction) : null;
        }

        @Override
        public @Nullable String disables(Interaction interaction) {
            boolean owns = interaction
                    .getCaller()
                    .filter(caller -> caller.name().equals(interaction.call(getOwner)))
                    .isPresent();
            return owns ? null : "Only for the owner";
        }
    }
}
