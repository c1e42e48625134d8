package metamodel.api.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.Test;

public class ProfilesTest {
    private final Profiles profiles = new Profiles(List.of("a", "b"), List.of("default"));

    @Test
    public void expressionsHold() {
        assertThat(List.of("a", "!c", "a & b", "c | b", "!(c | d) & a", "!!a")).allMatch(profiles::accept);
        assertThat(List.of("c", "!a", "a & c", "default", "!(a | c)")).noneMatch(profiles::accept);
    }

    @Test
    public void theFallbackCountsWhileNoneIsActive() {
        assertThat(Profiles.of(Settings.EMPTY).accept("default")).isTrue();
    }

    @Test
    public void aMalformedExpressionIsRefused() {
        assertThat(List.of("", "a & b | c", "(a", "a)", "a &", "!"))
                .allSatisfy(expression -> assertThatThrownBy(() -> profiles.accept(expression))
                        .hasMessageContaining("no profile expression"));
    }
}
