package metamodel.core.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.Test;

public class PomTest {
    private static Optional<String> versionIn(String pom) {
        return Pom.versionOf(pom, "org.shop", "shop.version");
    }

    @Test
    public void aParentInTheGroupTells() {
        assertThat(versionIn("<parent><groupId>org.shop.app</groupId><version>3.5.0</version></parent>"))
                .contains("3.5.0");
    }

    @Test
    public void aPropertyIsResolved() {
        assertThat(versionIn("<v>2.1.0</v><dependency><groupId>org.shop</groupId><version>${v}</version></dependency>"))
                .contains("2.1.0");
    }

    @Test
    public void commentsAndOtherGroupsDoNot() {
        assertThat(
                        versionIn(
                                "<!-- <shop.version>1.0</shop.version> --><parent><groupId>org.shopping</groupId><version>2</version></parent>"))
                .isEmpty();
    }
}
