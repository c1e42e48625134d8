package metamodel.api.spi;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import metamodel.api.spec.MetaModel;
import metamodel.api.spec.ObjectSpecification;
import org.osgi.annotation.versioning.ConsumerType;

/** A validator that shows each of the domain's specifications to a visitor, in the order of their names. */
public final class MetaModelValidatorVisiting extends MetaModelValidatorAbstract {
    private final Visitor visitor;

    private MetaModelValidatorVisiting(Visitor visitor) {
        this.visitor = Objects.requireNonNull(visitor);
    }

    /** Makes a validator of a visitor. */
    public static MetaModelValidatorVisiting of(Visitor visitor) {
        return new MetaModelValidatorVisiting(visitor);
    }

    @Override
    protected void validate(MetaModel model) {
        List<ObjectSpecification> specs = new ArrayList<>(model.getSpecifications());
        if (visitor instanceof LibraryVisitor) {
            specs.addAll(model.getLibrarySpecifications());
        }
        for (ObjectSpecification spec : specs) {
            if (!visitor.visit(spec, this)) {
                break;
            }
        }
        if (visitor instanceof SummarizingVisitor summarizing) {
            summarizing.summarize(getFailures());
        }
    }

    /**
     * A rule that looks at one specification at a time. It visits every sort of type, including services.
     *
     * <pre>
     * {@literal @}Component
     * public final class ActionsAreShort implements MetaModelValidatorVisiting.Visitor {
     *     {@literal @}Override
     *     public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
     *         for (ObjectAction action : spec.streamActions().toList()) {
     *             if (action.getParameters().size() &gt; 5) {
     *                 validator.onFailure(action, action.getIdentifier(), "use at most five parameters");
     *             }
     *         }
     *         return true;
     *     }
     * }
     * </pre>
     */
    @ConsumerType
    @FunctionalInterface
    public interface Visitor {
        /** Checks a specification. Returns true to go on, or false to see no more of them in this pass. */
        boolean visit(ObjectSpecification spec, MetaModelValidator validator);
    }

    /**
     * A visitor that is called once more after its visits, to report on the model as a whole. The same instance is used
     * for the next pass, so it must reset any state that it collects.
     *
     * <pre>
     * {@literal @}Component
     * public final class OneHomePage implements MetaModelValidatorVisiting.SummarizingVisitor {
     *     private final List&lt;ObjectSpecification&gt; pages = new ArrayList&lt;&gt;();
     *
     *     {@literal @}Override
     *     public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
     *         if (spec.containsFacet(HomePageFacet.class)) {
     *             pages.add(spec);
     *         }
     *         return true;
     *     }
     *
     *     {@literal @}Override
     *     public void summarize(ValidationFailures failures) {
     *         pages.stream().skip(1).forEach(page -&gt; failures.add(page, page.getIdentifier(), "extra home page"));
     *         pages.clear();
     *     }
     * }
     * </pre>
     */
    @ConsumerType
    public interface SummarizingVisitor extends Visitor {
        /** Is called once a pass, after the visits, even if there were none or they were stopped. */
        void summarize(ValidationFailures failures);
    }

    /**
     * Marks a visitor that is shown the {@linkplain MetaModel#getLibrarySpecifications() classes of libraries} too.
     *
     * @since 1.1
     */
    @ConsumerType
    public interface LibraryVisitor extends Visitor {}
}
