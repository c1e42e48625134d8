package metamodel.facets.defaults.mixins;

import static org.assertj.core.api.Assertions.assertThat;

import metamodel.api.facets.MixinFacet;
import metamodel.support.Shop;
import metamodel.testing.TestModel;
import org.junit.Test;

public class MixinsTest {

    @Test
    public void theNameAndTheAnnotationGiveTheMemberAndItsMethod() {
        TestModel model = Shop.isis("""
                @ViewModel class Book {}
                @Property class Book_age { public Book_age(Book book) {} public int prop() {...} }
                @Mixin(method = "run") class Book_Lend { public Book_Lend(Book book) {} public void run() {} }""").build();

        assertThat(model.facet("Book_age", MixinFacet.class).orElseThrow())
                .extracting(MixinFacet::memberId, MixinFacet::mainMethod)
                .containsExactly("age", "prop");
        assertThat(model.facet("Book_Lend", MixinFacet.class).orElseThrow())
                .extracting(MixinFacet::memberId, MixinFacet::mainMethod)
                .containsExactly("lend", "run");
    }
}
