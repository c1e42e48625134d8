package metamodel.facets.defaults.titles;

import static metamodel.support.Models.assertOwedTo;

import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import org.junit.Test;

public class LookMethodsTest {

    @Test
    public void eachMethodSupportsTheObjectUnlessItIsExcluded() {
        TestDomain domain = Shop.isis(
                "@ViewModel class Book { public String iconName() {...} public String cssClass() {...} public String layout() {...} }");

        assertOwedTo(domain, "IconFacetMethodFactory", "Book", "iconName");
        assertOwedTo(domain, "CssClassFacetMethodFactory", "Book", "cssClass");
        assertOwedTo(domain, "LayoutFacetFactory", "Book", "layout");
    }
}
