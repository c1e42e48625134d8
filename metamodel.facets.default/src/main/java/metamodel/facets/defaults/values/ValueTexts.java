package metamodel.facets.defaults.values;

import java.time.DateTimeException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import metamodel.api.facets.ImperativeFacet;
import metamodel.api.facets.TextFacet;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessClassContext;
import metamodel.facets.defaults.Isis;
import org.osgi.service.component.annotations.Component;

/**
 * Converts the JDK's value types, and enums, to and from text. Numbers use Java's format and dates ISO 8601, whatever
 * the locale.
 */
@Component
@Convention(phase = FacetProcessingOrder.VALUE_TYPES, models = Isis.SHARED)
public final class ValueTexts implements FacetFactory {
    private static final Map<String, String> EXPECTED = table("""
        true or false: boolean java.lang.Boolean
        a whole number: byte short int long java.lang.Byte java.lang.Short java.lang.Integer java.lang.Long java.math.BigInteger
        a number such as 1.5: float double java.lang.Float java.lang.Double java.math.BigDecimal
        one character: char java.lang.Character
        a text: java.lang.String
        a UUID: java.util.UUID
        an address such as https://example.org: java.net.URL java.net.URI
        a language tag such as en-GB: java.util.Locale
        a currency such as EUR: java.util.Currency
        a date such as 2024-12-31: java.time.LocalDate java.sql.Date
        a time such as 23:59:00: java.time.LocalTime java.sql.Time
        a time such as 23:59+01:00: java.time.OffsetTime
        a moment such as 2024-12-31T23:59: java.time.LocalDateTime java.sql.Timestamp
        a moment such as 2024-12-31T23:59:00Z: java.time.Instant java.time.OffsetDateTime java.time.ZonedDateTime java.util.Date
        a duration such as PT90M: java.time.Duration
        a period such as P3D: java.time.Period
        a year: java.time.Year
        a month such as 2024-12: java.time.YearMonth
        a time zone such as Europe/Paris: java.time.ZoneId""");

    private static Map<String, String> table(String rows) {
        Map<String, String> byType = new HashMap<>();
        rows.lines().forEach(row -> {
            int colon = row.lastIndexOf(": ");
            for (String type : row.substring(colon + 2).split(" ", -1)) {
                byType.put(type, row.substring(0, colon));
            }
        });
        return byType;
    }

    private record OfTheJdk(String expected) implements TextFacet {
        @Override
        public String toText(Object value) {
            return JdkValueFormats.write(value);
        }

        @Override
        public Object fromText(Class<?> type, String text) {
            try {
                return JdkValueFormats.read(type, text);
            } catch (IllegalArgumentException | DateTimeException e) {
                throw new IllegalArgumentException("'" + text + "' is not " + expected + ", or is out of range", e);
            }
        }

        @Override
        public String toString() {
            return "entered as " + expected;
        }
    }

    /** Parses an enum constant from its name, such as {@code ON_LOAN}, or its title, such as "On Loan". */
    private record OfAnEnum() implements TextFacet {
        @Override
        public String toText(Object value) {
            return ((Enum<?>) value).name();
        }

        @Override
        public Object fromText(Class<?> type, String text) {
            List<Object> constants = ImperativeFacet.elementsOf(type.getEnumConstants());
            return constants.stream()
                    .filter(each -> toText(each).equals(text))
                    .findFirst()
                    .or(() -> constants.stream()
                            .filter(each ->
                                    toText(each).equalsIgnoreCase(text.strip().replace(' ', '_')))
                            .findFirst())
                    .orElseThrow(() -> new IllegalArgumentException("'" + text + "' is not one of "
                            + constants.stream().map(this::toText).collect(Collectors.joining(", "))));
        }

        @Override
        public String toString() {
            return "entered as the name of a constant";
        }
    }

    @Override
    public void process(ProcessClassContext context) {
        String expected = EXPECTED.get(context.getCls().getName());
        if (expected != null) {
            context.addFacet(new OfTheJdk(expected));
        } else if (context.getCls()
                .getSuperclass()
                .filter(superclass -> superclass.getName().equals("java.lang.Enum"))
                .isPresent()) {
            context.addFacet(new OfAnEnum());
        }
    }
}
