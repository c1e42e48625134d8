package itest.support;

import itest.fixtures.extensions.Describer;
import itest.fixtures.extensions.Faulty;
import itest.fixtures.extensions.Guard;
import itest.fixtures.extensions.Objector;
import itest.fixtures.faults.Crate;
import itest.fixtures.shop.Order;
import itest.fixtures.shop.Product;
import itest.fixtures.shop.Product_price;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.MetaModelValidatorVisiting;

/** The bundles that several tests install. */
public final class Fixtures {
    /** Not the name that it is compiled under, since the bundle of the tests is active too and holds that. */
    public static final String PLAIN_FACTORY = "itest.fixtures.extensions.Portrayer";

    private Fixtures() {}

    /** Its factories describe every domain type with the text. */
    public static Jar facets(String name, String text, int components) {
        Jar jar = new Jar(name);
        for (int i = 0; i < components; i++) {
            jar.component(name + ".Describer" + i, Describer.class, FacetFactory.class, "text=" + text);
        }
        return jar;
    }

    /** Its rules, which have the bundle's name for their id, object to every type called Book. */
    public static Jar rules(String name, String message, int components) {
        Jar jar = new Jar(name);
        for (int i = 0; i < components; i++) {
            jar.component(
                    name + ".Objector" + i,
                    Objector.class,
                    MetaModelValidatorVisiting.Visitor.class,
                    "metamodel.rule.id=" + name,
                    "message=" + message);
        }
        return jar;
    }

    public static Jar faulty(Class<?> part, String fault) {
        return new Jar("faulty").component("faulty.Component", Faulty.class, part, "fault=" + fault);
    }

    public static Jar plainFactory() {
        return new Jar("plain").extension(Describer.class).renamed("Describer", "Portrayer");
    }

    public static Jar shop() {
        return new Jar("shop").domain(Product.class, Product_price.class);
    }

    public static Jar shopWithOrders() {
        return shop().classes(Order.class).version("2.0.0");
    }

    /** Its one facet disables every member. */
    public static Jar guard() {
        return new Jar("guard").component("guard.Guard", Guard.class, FacetFactory.class);
    }

    /** A domain that the built-in rules refuse. */
    public static Jar crates() {
        return new Jar("crates").domain(Crate.class);
    }

    /** Its rule runs only while there is a service of {@link #helper}. */
    public static Jar needyRule() {
        return new Jar("needy")
                .describe(
                        "needy.Objector",
                        Objector.class,
                        "",
                        Jar.serviceOf(MetaModelValidatorVisiting.Visitor.class) + Jar.property("message=needy")
                                + "<reference name=\"help\" interface=\"java.lang.CharSequence\"/>");
    }

    /** Neither a domain nor an extension. */
    public static Jar helper() {
        return new Jar("helper")
                .activator("supply")
                .header("Import-Package", "org.osgi.framework")
                .header("DynamicImport-Package", "*");
    }
}
