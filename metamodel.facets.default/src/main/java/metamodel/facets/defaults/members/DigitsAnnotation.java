package metamodel.facets.defaults.members;

import metamodel.api.classfile.TypeInfo;
import metamodel.api.facets.DigitsFacet;
import metamodel.api.facets.StatedConstraintsFacet;
import metamodel.api.facets.StatedConstraintsFacet.Constraint;
import metamodel.api.facets.StatedConstraintsFacet.Origin;
import metamodel.api.facets.StatedConstraintsFacet.Statement;
import metamodel.api.spec.FeatureType;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessContext;
import metamodel.api.spi.ProcessMethodContext;
import metamodel.api.spi.ProcessParameterContext;
import metamodel.facets.defaults.Isis;
import org.osgi.service.component.annotations.Component;

/** Reads {@code @Digits} on a decimal property or parameter. */
@Component
@Convention(
        phase = FacetProcessingOrder.MEMBER_MODELLING,
        models = Isis.SHARED,
        aliases = {
            Isis.FACETS
                    + "properties.bigdecimal.javaxvaldigits.BigDecimalFacetOnPropertyFromJavaxValidationDigitsAnnotationFactory",
            Isis.FACETS
                    + "param.bigdecimal.javaxvaldigits.BigDecimalFacetOnParameterFromJavaxValidationAnnotationFactory"
        })
public final class DigitsAnnotation implements FacetFactory {
    @Override
    public void process(ProcessMethodContext context) {
        if (context.getFeatureType() == FeatureType.PROPERTY
                && !context.isExcluded("BigDecimalFacetOnPropertyFromJavaxValidationDigitsAnnotationFactory")) {
            add(context, context.getMethod().getReturnType());
        }
    }

    @Override
    public void processParams(ProcessParameterContext context) {
        if (!context.isExcluded("BigDecimalFacetOnParameterFromJavaxValidationAnnotationFactory")) {
            add(context, context.getParameter().getType());
        }
    }

    private static void add(ProcessContext context, TypeInfo type) {
        if (type.getName().equals("java.math.BigDecimal")) {
            context.getAnnotation("javax.validation.constraints.Digits").ifPresent(digits -> {
                int fraction = digits.getInt("fraction").orElse(0);
                int total = digits.getInt("integer").orElse(0) + fraction;
                context.addFacet(new DigitsFacet(total, fraction, "@Digits"));
                StatedConstraintsFacet.appendTo(
                        context.getFacetHolder(),
                        new Statement(Constraint.TOTAL_DIGITS, total, Origin.DIGITS, "@Digits"));
                StatedConstraintsFacet.appendTo(
                        context.getFacetHolder(),
                        new Statement(Constraint.FRACTION_DIGITS, fraction, Origin.DIGITS, "@Digits"));
            });
        }
    }
}
