package metamodel.core.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.Test;

public class ReleasesTest {
    private static Releases releases(String second) {
        return new Releases(List.of(
                new ReleaseFile("shop-1.10", second),
                new ReleaseFile("shop-1.9", "default = true\ntraits = a b\nlist = x\ngone = y")));
    }

    @Test
    public void aReleaseEditsReplacesAndRemovesWhatItBuildsOn() {
        ReleaseDescription later = releases("builds-on = shop-1.9\ntraits = -a +c\nlist = z\ngone = -")
                .named("shop-1.10.2")
                .orElseThrow();

        assertThat(later.traits()).containsOnly("b", "c");
        assertThat(later.list("list")).containsExactly("z");
        assertThat(later.list("gone")).isEmpty();
        assertThat(later.list("follows")).containsExactly("shop-1.9");
        assertThat(later.is("default")).isFalse();
    }

    @Test
    public void aFamilyIsInTheOrderOfItsVersions() {
        assertThat(releases("").of("shop"))
                .extracting(ReleaseDescription::name)
                .containsExactly("shop-1.9", "shop-1.10");
    }

    @Test
    public void aFaultyDescriptionIsAProblemThatNamesTheCause() {
        assertThat(releases("builds-on = shop-1.8").problems())
                .singleElement()
                .asString()
                .contains("shop-1.10", "shop-1.8");
        assertThat(releases("builds-on = shop-1.10").problems())
                .singleElement()
                .asString()
                .contains("builds on");
        assertThat(releases("builds-on = shop-1.9\ntraits = -q").problems())
                .singleElement()
                .asString()
                .contains("removes 'q'");
    }
}
