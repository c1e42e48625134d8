package examples.security;

import java.security.Principal;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.facets.DisablingFacet;
import metamodel.api.facets.HidingFacet;
import metamodel.api.facets.Interaction;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.OneToManyAssociation;
import metamodel.api.spi.ObjectSpecificationPostProcessor;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/**
 * Guards every type that has the property {@code owner}. Other users cannot change such an object, nor see its
 * collections. The user is whoever the {@link Principal} service names; without one, nobody is the owner.
 */
@Component
public final class OwnerSecurity implements ObjectSpecificationPostProcessor {
    @Reference(cardinality = ReferenceCardinality.OPTIONAL, policyOption = ReferencePolicyOption.GREEDY)
    private volatile @Nullable Principal user;

    @Override
    public void postProcess(ObjectSpecification spec, Context context) {
        spec.getProperty("owner").ifPresent(owner -> spec.addFacet(new OwnerFacet(owner.getMethod())));
    }

    private final class OwnerFacet implements HidingFacet, DisablingFacet {
        private final MethodInfo getOwner;

        OwnerFacet(MethodInfo getOwner) {
            this.getOwner = getOwner;
        }

        @Override
        public @Nullable String hides(Interaction interaction) {
            return interaction.getElement() instanceof OneToManyAssociation ? disables(interaction) : null;
        }

        @Override
        public @Nullable String disables(Interaction interaction) {
            Principal current = user;
            return current != null && current.getName().equals(interaction.call(getOwner))
                    ? null
                    : "Only for the owner";
        }
    }
}
