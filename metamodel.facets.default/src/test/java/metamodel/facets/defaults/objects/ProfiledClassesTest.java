package metamodel.facets.defaults.objects;

import static metamodel.support.Models.sorts;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import org.junit.Test;

public class ProfiledClassesTest {
    private final TestDomain domain = Shop.isis("""
                @ViewModel class Basket {}
                @ViewModel @org.springframework.context.annotation.Profile("jpa") class Book {}
                @ViewModel @org.springframework.context.annotation.Profile("!jpa") class Film {}""");

    @Test
    public void theActiveProfilesDecide() {
        assertThat(sorts(domain.build())).containsOnlyKeys("Basket", "Film");
        assertThat(sorts(domain.profiles("jpa").build())).containsOnlyKeys("Basket", "Book");
    }

    @Test
    public void aSubclassDoesNotInheritTheProfile() {
        assertThat(sorts(Shop.isis(
                                "@org.springframework.context.annotation.Profile(\"jpa\") abstract class Item {} @ViewModel class Book extends Item {}")
                        .build()))
                .containsKey("Book");
    }

    @Test
    public void oneShortNoticeNamesWhatIsLeftOut() {
        String many = IntStream.range(100, 300)
                .mapToObj(
                        i -> "@ViewModel @org.springframework.context.annotation.Profile(\"jpa\") class B" + i + " {}")
                .collect(Collectors.joining());

        assertThat(Shop.isis("@ViewModel class A {}" + many)
                        .revision()
                        .getValidationResult()
                        .notices())
                .singleElement()
                .asString()
                .startsWith("200 classes are not checked without the profile 'jpa': shop.B100, ")
                .contains("and 195 more", "profiles(names)")
                .hasSizeLessThan(200);
    }
}
