package metamodel.facets.persistence;

import java.util.Map;
import metamodel.api.facets.DigitsFacet;
import metamodel.api.facets.MandatoryFacet;
import metamodel.api.facets.MaxLengthFacet;
import metamodel.api.spi.ProcessMethodContext;

/** The constraints that a column puts on its property, in JDO and JPA alike. */
final class Columns {
    static final String STATED_BY = "@Column";
    static final Map<String, String> NOT_PERSISTED = Map.of("persisted", "false");

    private static final MandatoryFacet REQUIRED = new MandatoryFacet(true, STATED_BY);
    private static final MandatoryFacet OPTIONAL = new MandatoryFacet(false, STATED_BY);

    private Columns() {}

    static void addNullable(ProcessMethodContext context, boolean nullable) {
        context.addFacet(nullable ? OPTIONAL : REQUIRED);
    }

    static void addLength(ProcessMethodContext context, int length) {
        if (length > 0 && context.getMethod().returns("java.lang.String")) {
            context.addFacet(new MaxLengthFacet(length, STATED_BY));
        }
    }

    static void addDigits(ProcessMethodContext context, int precision, int scale) {
        if ((precision >= 0 || scale >= 0) && context.getMethod().returns("java.math.BigDecimal")) {
            context.addFacet(new DigitsFacet(precision, scale, STATED_BY));
        }
    }
}
