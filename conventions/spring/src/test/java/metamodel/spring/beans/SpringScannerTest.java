package metamodel.spring.beans;

import static metamodel.support.Models.members;
import static metamodel.support.Models.raised;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import metamodel.api.spec.Bean;
import metamodel.testing.TestDomain;
import metamodel.testing.TestModel;
import org.junit.Test;

public class SpringScannerTest {
    private static final String LENDING = "metamodel.spring.beans.lending.Lending";

    @Test
    public void theModelHasWhatTheMainClassScansAndImports() {
        TestDomain domain = Apps.of(
                "shop: @SpringBootApplication @Import({stock.StockModule.class, extra.Note.class}) public class App {} view Book {}",
                "stock: @Configuration @ComponentScan public class StockModule {} view Shelf {}",
                "extra: view Note {} view Draft {}");
        assertThat(Apps.types(domain)).containsExactly("Note", "Book", "Shelf");
        assertThat(Apps.notices(domain))
                .containsExactly("the application does not load extra.Draft, since no scan or import reaches it");
    }

    @Test
    public void withoutAMainClassEveryComponentCounts() {
        assertThat(Apps.types(Apps.of(
                        "stock: @Configuration @ComponentScan public class StockModule {} view Shelf {}",
                        "extra: view Draft {}")))
                .containsExactly("Draft", "Shelf");
    }

    @Test
    public void aManifestIsTheMainClassWhereNothingStartsSpringBoot() {
        assertThat(Apps.types(Apps.of(
                        "shop: @Configuration @ComponentScan public class AppManifest {} view Book {}",
                        "extra: view Draft {}")))
                .containsExactly("Book");
    }

    @Test
    public void aSettingChoosesAmongMainClasses() {
        TestDomain domain =
                Apps.of(Apps.APP + " view Book {}", "desk: @SpringBootApplication public class Desk {} view Till {}");
        assertThat(Apps.types(domain)).containsExactly("Till", "Book");
        assertThat(Apps.notices(domain)).singleElement().asString().contains("several main classes");
        assertThat(Apps.types(domain.setting("metamodel.main-class", "desk.Desk")))
                .containsExactly("Till");
        assertThat(Apps.problems(domain.setting("metamodel.main-class", "desk.Gone")))
                .containsExactly("metamodel.main-class: there is no class desk.Gone");
    }

    @Test
    public void aScanSeesNamedAndInheritsNothing() {
        assertThat(
                        Apps.types(
                                Apps.of(
                                        "shop: view Page {} public class Draft extends Page {} @Entity @Named(\"shop.Tag\") public class Tag {}")))
                .containsExactly("Page", "Tag");
    }

    @Test
    public void anInnerMixinComesWithItsComponent() {
        assertThat(members(
                        Apps.of(Apps.APP + " view Book { @Action public class lend { public void act() {} } }")
                                .build(),
                        "Book"))
                .containsExactly("lend(): void");
    }

    @Test
    public void filtersNarrowAndWidenAScan() {
        assertThat(Apps.types(Apps.of("""
                shop: @org.springframework.boot.SpringBootConfiguration @ComponentScan(
                    excludeFilters = {
                        @ComponentScan.Filter(type = FilterType.ASSIGNABLE_TYPE, classes = Old.class),
                        @ComponentScan.Filter(type = FilterType.REGEX, pattern = ".*Draft"),
                        @ComponentScan.Filter(type = FilterType.ASPECTJ, pattern = "shop..Temp*"),
                        @ComponentScan.Filter(Deprecated.class)},
                    includeFilters = @ComponentScan.Filter(Entity.class))
                public class App {}
                interface Old {} view Tape implements Old {} view Draft {} view Template {} @Deprecated view Disk {}
                view Book {} @Entity public class Tag {}"""))).containsExactly("Book", "Tag");
    }

    @Test
    public void anImportGivesAServiceItsFullNameUnlessAScanFindsItToo() {
        String service = "other: @DomainService public class Books {}";
        assertThat(Apps.of("shop: @SpringBootApplication @Import(other.Books.class) public class App {}", service)
                        .build()
                        .type("Books")
                        .getObjectType())
                .isEqualTo("other.Books");
        Apps.of(
                        "shop: @SpringBootApplication(scanBasePackages = \"other\") @Import(other.Books.class) public class App {}",
                        service)
                .build()
                .assertRaises("missing-namespace");
    }

    @Test
    public void aLibraryJoinsWhenItIsImportedOrScanned() {
        assertThat(Apps.types(Apps.of(Apps.APP + " view Book {}"))).containsExactly("Book");
        for (String way :
                List.of("@Import(" + LENDING + ".class)", "@ComponentScan(\"metamodel.spring.beans.lending\")")) {
            assertThat(raised(Apps.of("shop: @SpringBootApplication " + way + " public class App {} view Book {}")))
                    .singleElement()
                    .asString()
                    .startsWith("orphaned-method: " + LENDING + "$Loans#hideNothing()");
        }
    }

    @Test
    public void soDoesADomainObjectThatOnlyItsSignaturesLeadTo() {
        assertThat(Apps.of(
                                "shop: @SpringBootApplication @Import(org.apache.causeway.applib.services.confview.ConfigurationMenu.class) public class App {} view Book {}")
                        .build()
                        .revision()
                        .getElements("org.apache.causeway.applib.services.confview.ConfigurationViewmodel#environment"))
                .hasSize(1);
    }

    @Test
    public void aStaticBeanMethodCountsThoughItIsNotPublic() {
        assertThat(Apps.of(
                                Apps.APP
                                        + " view Book {} @Configuration class Parts { @Bean static Date clock() { return null; } }")
                        .revision()
                        .getApplication()
                        .getBeans())
                .extracting(Bean::name)
                .contains("clock");
    }

    @Test
    public void anAutoConfigurationJoinsUnlessItIsExcluded() {
        TestDomain domain = Apps.of(Apps.APP + " view Book {}")
                .withFile(
                        "META-INF/spring/org.springframework.boot.autoconfigure.AutoConfiguration.imports",
                        "# ours\n" + LENDING + "\n");
        assertThat(Apps.types(domain)).containsExactly("Loans", "Book");
        assertThat(Apps.types(domain.setting("spring.autoconfigure.exclude", LENDING)))
                .containsExactly("Book");
    }

    @Test
    public void theFrameworksMixinsComeFromTheModulesThatAreImported() {
        String entry = " view Entry { public String getLogicalTypeName() { return null; } } view Book {}";
        Apps.of(Apps.APP + entry).build().assertRaises();
        TestModel model = Apps.of(
                        "shop: @SpringBootApplication @Import(org.apache.causeway.applib.CausewayModuleApplibMixins.class) public class App {}"
                                + entry)
                .build()
                .assertRaises("member-id-clash");
        assertThat(members(model, "Book")).contains("logicalTypeName: String");
    }

    @Test
    public void aSelectorMakesEveryComponentCount() {
        TestDomain domain = Apps.of("""
                shop: @SpringBootApplication @Import(Chooser.class) public class App {}
                class Chooser implements ImportSelector {
                    public String[] selectImports(org.springframework.core.type.AnnotationMetadata all) { return null; } }""", "extra: view Draft {}");
        assertThat(Apps.types(domain)).containsExactly("Draft");
        assertThat(Apps.notices(domain)).singleElement().asString().contains("shop.Chooser");
    }

    @Test
    public void aFaultOfAClassThatIsNotLoadedIsAWarning() {
        TestDomain domain = Apps.of(
                "shop: @SpringBootApplication @Import(demo.Demo.class) public class App {} view Book {}",
                "demo: @Configuration @Profile(\"demo\") @ComponentScan public class Demo {} view Draft { "
                        + Apps.ORPHAN + " }");
        assertThat(raised(domain))
                .singleElement()
                .asString()
                .startsWith("warning: orphaned-method: demo.Draft#hideNothing()");
        assertThat(Apps.notices(domain))
                .containsExactly(
                        "the application does not load demo.Draft, since @Profile(\"demo\") switches off demo.Demo");
        assertThat(raised(domain.profiles("demo"))).singleElement().asString().startsWith("orphaned-method: ");
    }

    @Test
    public void aProviderCountsHoweverItIsRegistered() {
        String money = """
                view Book { public Euro getPrice() { return null; } }
                public class Money {} public class Euro extends Money { public Euro rounded() { return null; } }
                abstract class Base<T> extends org.apache.causeway.applib.value.semantics.ValueSemanticsAbstract<T> {}""";
        Apps.of(Apps.APP + money).build().assertRaises("unknown-sort");
        Apps.of("shop: @SpringBootApplication public class App { @Bean Base<Money> money() { return null; } }" + money)
                .build()
                .assertRaises();
    }
}
