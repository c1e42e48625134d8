package metamodel.core.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.Test;

public class VersionsTest {

    @Test
    public void aMilestoneComesBeforeItsCandidatesAndItsRelease() {
        assertThat(List.of("1.17.0", "2.0.0-M3", "2.0.0-M10", "2.0.0-RC1", "2.0.0", "2.1.0", "10.0"))
                .isSortedAccordingTo(Versions.ORDER);
    }

    @Test
    public void aPatchBelongsToItsLineAndAMilestoneToItself() {
        assertThat(Versions.belongsTo("3.4.1", "3.4")).isTrue();
        assertThat(Versions.belongsTo("3.40.0", "3.4")).isFalse();
        assertThat(Versions.belongsTo("2.0.0.M6", "2.0.0-M6")).isTrue();
        assertThat(Versions.belongsTo("2.0.0-M7", "2.0.0-M6")).isFalse();
    }
}
