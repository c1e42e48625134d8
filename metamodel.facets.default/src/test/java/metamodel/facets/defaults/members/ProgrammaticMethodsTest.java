package metamodel.facets.defaults.members;

import static metamodel.support.Models.members;
import static org.assertj.core.api.Assertions.assertThat;

import metamodel.support.Shop;
import metamodel.testing.TestModel;
import org.junit.Test;

public class ProgrammaticMethodsTest {

    @Test
    public void theAnnotationIsInherited() {
        TestModel model = Shop.isis("""
                class Base { @Programmatic public void store() {} }
                @ViewModel class Book extends Base { public void store() {} public void lend() {} }""").build();

        assertThat(members(model, "Book")).containsExactly("lend(): void");
    }
}
