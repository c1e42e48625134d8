package metamodel.facets.defaults.values;

import java.util.List;
import metamodel.api.facets.AutoCompleteFacet;
import metamodel.api.facets.ChoicesFacet;
import metamodel.api.facets.ChoicesFromFacet;
import metamodel.api.facets.DefaultFacet;
import metamodel.api.facets.DescribedAsFacet;
import metamodel.api.facets.Interaction;
import metamodel.api.facets.NamedFacet;
import metamodel.api.spec.Facet;
import metamodel.api.spec.FacetHolder;
import metamodel.api.spec.FeatureType;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spec.ObjectActionParameter;
import metamodel.api.spec.ObjectFeature;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ObjectSpecificationPostProcessor;
import metamodel.facets.defaults.Isis;
import org.osgi.service.component.annotations.Component;

/**
 * Copies a type's description, choices, auto-completion and default to the members and parameters of that type that
 * have none of their own.
 */
@Component
@Convention(
        phase = FacetProcessingOrder.LAYOUT,
        local = true,
        models = Isis.SHARED,
        aliases = "org.apache.isis.core.metamodel.postprocessors.param.DeriveFacetsPostProcessor")
public final class DerivedFromTypes implements ObjectSpecificationPostProcessor {
    private record FromCollection(String collectionId) implements ChoicesFacet {
        @Override
        public List<Object> choices(Interaction interaction) {
            return ((ObjectActionParameter) interaction.getElement())
                    .getAction()
                    .getOwner()
                    .getCollection(collectionId)
                    .map(collection -> collection.get(interaction.getTarget()))
                    .orElse(List.of());
        }

        @Override
        public String toString() {
            return "given choices by the collection '" + collectionId + "'";
        }
    }

    @Override
    public void postProcess(ObjectSpecification spec, Context context) {
        spec.streamMembers().forEach(member -> {
            derive(member, member.getFeatureType() == FeatureType.PROPERTY);
            if (member instanceof ObjectAction action) {
                for (ObjectActionParameter parameter : action.getParameters()) {
                    offerCollection(parameter);
                    derive(parameter, true);
                    nameAfterType(parameter);
                }
            }
        });
    }

    private static void derive(ObjectFeature feature, boolean takesValue) {
        ObjectSpecification type = feature.getSpecification();
        if (!feature.isPlural()) {
            copy(DescribedAsFacet.class, type, feature);
        }
        if (takesValue) {
            copy(DefaultFacet.class, type, feature);
            if (!offersValues(feature)) {
                copy(ChoicesFacet.class, type, feature);
                copy(AutoCompleteFacet.class, type, feature);
            }
        }
    }

    private static <F extends Facet> void copy(Class<F> kind, FacetHolder from, FacetHolder to) {
        F facet = from.getFacet(kind);
        if (facet != null && !to.containsFacet(kind)) {
            to.addFacet(facet);
        }
    }

    private static boolean offersValues(FacetHolder holder) {
        return holder.containsFacet(ChoicesFacet.class) || holder.containsFacet(AutoCompleteFacet.class);
    }

    private static void offerCollection(ObjectActionParameter parameter) {
        ChoicesFromFacet source = parameter.getAction().getFacet(ChoicesFromFacet.class);
        if (source != null && !offersValues(parameter)) {
            parameter
                    .getAction()
                    .getOwner()
                    .getCollection(source.collectionId())
                    .filter(collection -> collection
                            .getSpecification()
                            .getClassInfo()
                            .isSubtypeOf(parameter.getSpecification().getFullIdentifier()))
                    .ifPresent(collection -> parameter.addFacet(new FromCollection(source.collectionId())));
        }
    }

    /**
     * A class compiled without {@code -parameters} has no parameter names. Such a parameter is named after its type,
     * with a number if the action has several of that type.
     */
    private static void nameAfterType(ObjectActionParameter parameter) {
        if (!parameter.containsFacet(NamedFacet.class)) {
            List<ObjectActionParameter> alike = parameter.getAction().getParameters().stream()
                    .filter(other -> other.getSpecification() == parameter.getSpecification())
                    .toList();
            String number = alike.size() > 1 ? " " + (alike.indexOf(parameter) + 1) : "";
            parameter.addFacet(new NamedFacet(parameter.getSpecification().getSingularName() + number));
        }
    }
}
