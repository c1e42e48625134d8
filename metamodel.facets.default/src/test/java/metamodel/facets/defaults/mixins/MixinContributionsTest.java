package metamodel.facets.defaults.mixins;

import static metamodel.support.Models.members;
import static org.assertj.core.api.Assertions.assertThat;

import metamodel.support.Shop;
import metamodel.testing.TestModel;
import org.junit.Test;

public class MixinContributionsTest {

    @Test
    public void aMemberReachesTheSubtypesOfItsTargetButNoService() {
        TestModel model = Shop.isis("""
                interface Item {}
                @ViewModel class Book implements Item {}
                @DomainService class Books implements Item {}
                @Action class Item_lend { public Item_lend(Item item) {} public void act() {} }""").build();

        assertThat(members(model, "Book")).containsExactly("lend(): void");
        assertThat(members(model, "Books")).isEmpty();
    }
}
