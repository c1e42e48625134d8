package metamodel.api.spi;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Adds factories, post-processors or validators to the programming model in code.
 *
 * <pre>
 * {@literal @}Component
 * public final class HouseRules implements MetaModelRefiner {
 *     {@literal @}Override
 *     public void refineProgrammingModel(ProgrammingModel programmingModel) {
 *         programmingModel.addFactory(FacetProcessingOrder.LAYOUT, new NotesAreMultiLine());
 *         programmingModel.addValidator(new ActionsAreShort());
 *     }
 * }
 * </pre>
 */
@ConsumerType
public interface MetaModelRefiner {
    /**
     * Is called before each build, on a programming model that holds the components and earlier refiners' additions.
     */
    void refineProgrammingModel(ProgrammingModel programmingModel);
}
