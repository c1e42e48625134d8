package metamodel.facets.defaults.values;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import metamodel.api.facets.TextFacet;
import metamodel.support.Shop;
import metamodel.testing.TestModel;
import org.junit.Test;

public class ValueTextsTest {

    @Test
    public void everyValueIsReadBackFromItsText() {
        List<Object> values = List.of(
                true,
                (byte) 1,
                (short) 2,
                3,
                4L,
                1.5f,
                2.5,
                'c',
                " text ",
                new BigDecimal("1.50"),
                new UUID(1, 2),
                URI.create("urn:a"),
                Locale.UK,
                LocalDate.of(2024, 12, 31),
                LocalDateTime.of(2024, 1, 1, 0, 0),
                Instant.EPOCH,
                Duration.ofMinutes(90),
                java.sql.Timestamp.valueOf("2024-01-01 10:00:00"),
                java.sql.Date.valueOf("2024-01-01"),
                TimeUnit.DAYS);
        TestModel model = Shop.isis(IntStream.range(0, values.size())
                        .mapToObj(i -> "public " + values.get(i).getClass().getName() + " getV" + i + "() {...}")
                        .collect(Collectors.joining(" ", "@ViewModel class All {", "}")))
                .build();
        for (Object value : values) {
            TextFacet facet = model.revision()
                    .getSpecificationOf(value)
                    .orElseThrow()
                    .lookupFacet(TextFacet.class)
                    .orElseThrow();
            assertThat(facet.fromText(value.getClass(), facet.toText(value))).isEqualTo(value);
        }
    }

    @Test
    public void aBadTextSaysWhatWasExpected() {
        TextFacet facet = Shop.isis("@ViewModel class Book {}")
                .build()
                .revision()
                .getSpecificationOf(1)
                .orElseThrow()
                .lookupFacet(TextFacet.class)
                .orElseThrow();
        assertThatThrownBy(() -> facet.fromText(int.class, "1.5"))
                .hasMessageStartingWith("'1.5' is not a whole number");
    }
}
