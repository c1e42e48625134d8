package metamodel.validators;

import metamodel.support.Shop;
import org.junit.Test;

public class HomePageRuleTest {

    @Test
    public void eachOfSeveralIsWarned() {
        Shop.both("@HomePage @ViewModel class Start {} @HomePage @ViewModel class Welcome {}")
                .forEach(domain -> domain.build().assertValid().assertRaises("home-page", "home-page"));
        Shop.both("@HomePage @ViewModel class Start {}")
                .forEach(domain -> domain.build().assertRaises());
    }
}
