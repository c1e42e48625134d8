package metamodel.facets.defaults.mixins;

import static metamodel.support.Models.members;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import metamodel.support.Shop;
import org.junit.Test;

public class IsisMixinMembersTest {
    private static List<String> contributedBy(String annotations, String methods) {
        return members(
                Shop.isis("@ViewModel class Book {}" + annotations + " class Book_age { public Book_age(Book book) {} "
                                + methods + " }")
                        .build(),
                "Book");
    }

    @Test
    public void aSafeMixinIsBothAPropertyAndAnActionUnlessItsLayoutChooses() {
        String safe = "@Action(semantics = SemanticsOf.SAFE)";

        assertThat(contributedBy(safe, "public int act() {...}")).containsExactlyInAnyOrder("age: int", "age(): int");
        assertThat(contributedBy(
                        safe + "@ActionLayout(contributed = Contributed.AS_ASSOCIATION)", "public int act() {...}"))
                .containsExactly("age: int");
    }

    @Test
    public void everyActionIsContributedUnderTheMixinsName() {
        assertThat(contributedBy("@Action", "public void act() {} public int other(int days) {...}"))
                .containsExactlyInAnyOrder("age(): void", "age(int): int");
    }
}
