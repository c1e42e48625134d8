package metamodel.core.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.Test;

public class ListingTest {
    private static final List<String> SIX = List.of("a", "b", "c", "d", "e", "f");

    @Test
    public void namesBeyondTheLimitAreCounted() {
        assertThat(Listing.of(SIX)).isEqualTo("a, b, c, d, e and 1 more");
        assertThat(Listing.of(SIX, 2)).isEqualTo("a, b and 4 more");
    }

    @Test
    public void aListThatJustFitsIsWhole() {
        assertThat(Listing.of(SIX, 6)).isEqualTo("a, b, c, d, e, f");
    }
}
