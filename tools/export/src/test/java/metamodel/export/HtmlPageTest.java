package metamodel.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import metamodel.api.Revision;
import metamodel.testing.TestDomain;
import org.junit.Test;

/** What the exported page shows. */
public class HtmlPageTest extends InBrowser {
    @Test
    public void theKeyboardFindsAMemberWithItsFacetsAndTheirOrigins() throws IOException {
        open(Domains.library());
        browser.search("borrower");
        assertThat(browser.await("details[open]", "Installed by"))
                .contains("overrode mandatory", "metamodel.facets.default");
        browser.press("Enter");
        assertThat(texts("details[open]")).isEmpty();
        browser.press("/");
        browser.type("book");
        browser.press("ArrowDown");
        browser.press("Enter");
        browser.await("h1", "Book Repository");
    }

    @Test
    public void theKeyboardFollowsTheDiagramAndBackReturns() throws IOException {
        open(Domains.library());
        browser.search("genre");
        assertThat(browser.await("svg .centre", "Genre")).contains("value");
        browser.press("Tab");
        browser.press("Enter");
        browser.await("h1", "Book");
        browser.evaluate("history.back()");
        browser.await("h1", "Genre");
    }

    @Test
    public void aDeficiencyLinksToItsElementAndRulesAreListedByBundle() throws IOException {
        open(Domains.withOrphan());
        browser.click("#verdict");
        assertThat(browser.await("main .finding", "hideNumbr")).contains("Order.java:4");
        browser.click("main .finding a");
        browser.await("h1", "Order");
        browser.click("nav a:last-child");
        assertThat(browser.await("main", "metamodel.validators 0.0.0")).contains("orphaned-method");
    }

    @Test
    public void hostileTextStaysText() throws IOException {
        open(Domains.hostile());
        browser.click("#verdict");
        browser.await("main .finding", Domains.HOSTILE);
        browser.search("Evil#");
        browser.await("h1", Domains.HOSTILE);
        browser.await("details[open] .prose", Domains.HOSTILE);
        assertThat(browser.evaluate("document.images.length + ' ' + document.scripts.length")
                        .asText())
                .isEqualTo("0 2");
    }

    @Test
    public void aThousandEntitiesMakeASmallPageWithFewElements() throws IOException {
        Revision large = Domains.compile(IntStream.range(0, 1000)
                .mapToObj(i -> """
                        @javax.jdo.annotations.PersistenceCapable @DomainObject public class Entity%d {
                            public String getName() { return null; }
                            public Entity%d getNext() { return null; }
                            public void close(String note) {} }""".formatted(i, (i + 1) % 1000))
                .collect(Collectors.joining()));
        assertThat(Output.of(large, ModelFormat.HTML).length()).isLessThan(500_000);
        open(large);
        follow("#element/shop.Entity900%23next");
        browser.await("details[open]", "Installed by");
        assertThat(isInSight("#results [aria-selected][title='shop.Entity900']"))
                .isTrue();
        browser.evaluate("document.getElementById('results').scrollTop = 0");
        browser.await("#results", "Entity 700");
        browser.search("Entity999");
        browser.await("h1", "999");
        browser.press("/");
        browser.type("e");
        assertThat(number("document.querySelectorAll('*').length")).isLessThan(2000);
    }

    @Test
    public void servicesAndEntitiesLeadAMixinFollowsItsTargetAndASortFilters() throws Exception {
        open(Domains.library());
        String names =
                "[...document.querySelectorAll('#results a')].map((row) => row.childNodes[1].textContent).join()";
        assertThat(browser.evaluate(names).asText()).isEqualTo("Book Repository,Book,giveBack,Member,Genre");
        browser.evaluate(
                "const filter = document.getElementById('sort'); filter.value = 'entity'; filter.dispatchEvent(new Event('change'))");
        assertThat(browser.evaluate(names).asText()).isEqualTo("Book,Member");
    }

    @Test
    public void aTypeShowsItsLayoutAndTheMenusHaveAPage() throws Exception {
        open(Domains.library());
        browser.search("member");
        assertThat(browser.await(".part.field-set", "Email")).startsWith("Other");
        browser.click("nav a[href='#menus']");
        browser.await(".part.menu", "Find By Isbn");
    }

    @Test
    public void theLayoutMarksWhatAnAnnotationOrTheFileHidesOnTheForm() throws IOException {
        Revision revision = TestDomain.ofSources("""
                package shop; import org.apache.isis.applib.annotation.*;
                @DomainObject(nature = Nature.VIEW_MODEL) public class Order {
                    @Property(hidden = Where.EVERYWHERE) public String getSecret() { return null; }
                    @Property(hidden = Where.ALL_TABLES) public String getNotes() { return null; }
                    public String getCode() { return null; } }""")
                .withFile("shop/Order.layout.xml", """
                <grid xmlns="http://isis.apache.org/applib/layout/grid/bootstrap3"
                      xmlns:c="http://isis.apache.org/applib/layout/component">
                  <row><col span="12" unreferencedActions="true" unreferencedCollections="true">
                    <c:fieldSet name="Main" unreferencedProperties="true"><c:property id="code" hidden="ANYWHERE"/></c:fieldSet>
                  </col></row>
                </grid>""")
                .build()
                .revision();
        open(revision);
        browser.search("Order");
        assertThat(texts(".part.property")).containsExactlyInAnyOrder("Codehidden", "Notes", "Secrethidden");
        assertThat(Output.json(Output.of(revision, ModelFormat.JSON)).findValues("hidden"))
                .isEmpty();
    }

    @Test
    public void aSeverityIsSaidInAWordAndErrorsComeFirst() throws IOException {
        open(Domains.faulty());
        browser.click("#verdict");
        assertThat(texts("main h2")).containsExactly("orphaned-method (2 errors)", "annotated-field (1 warning)");
        browser.search("Order");
        assertThat(texts(".finding .badge"))
                .containsExactly("error: orphaned-method", "error: orphaned-method", "warning: annotated-field");
        assertThat(texts("#results [aria-selected] .badge")).contains("2 errors");
    }

    @Test
    public void aMixinsFaultIsMarkedOnTheMemberThatItContributes() throws IOException {
        open(Domains.faulty());
        browser.search("Order#cancel");
        assertThat(texts("details[open] summary .badge")).containsExactly("mixin", "error: orphaned-method");
        assertThat(browser.await("details[open] .finding", "hideAkt")).contains("Order_cancel");
        assertThat(texts("details:not([open]) .badge.error")).isEmpty();
    }

    @Test
    public void anExportOfOnePackageSaysThatItIsFiltered() throws IOException {
        Revision revision = Domains.faulty();
        open(revision, "sound");
        assertThat(texts("#verdict")).containsExactly("invalid \u00b7 filtered");
        String note = "This page is filtered to the package sound."
                + " The verdict is that of the whole model, which has 2 errors and 1 warning elsewhere.";
        assertThat(texts(".note")).containsExactly(note);
        browser.click("#verdict");
        assertThat(texts("main p")).containsExactly(note, "No rule found fault with the types on this page.");
        assertThat(Output.json(Output.of(revision, ModelFormat.JSON, "sound")).has("filter"))
                .isFalse();
    }

    @Test
    public void theNeighboursCanBeReadAtEveryWidth() throws IOException {
        open(Domains.library());
        browser.search("book");
        for (int width : List.of(360, 768, 899, 1024, 1190, 1280)) {
            browser.resize(width, 800);
            assertThat(number("""
                    Math.min(...[...document.querySelectorAll("svg a text:not(.label), .neighbours b")]
                      .map((name) => name.getBoundingClientRect().height).filter(Boolean))""")).as("the height of a name at %d px", width).isBetween(12.0, 24.0);
        }
    }

    @Test
    public void onAPhoneTheTabsFitAndTheListIsThereOnlyWhenItIsWanted() throws IOException {
        browser.resize(360, 640);
        open(Domains.library());
        assertThat(number("document.documentElement.scrollWidth")).isEqualTo(360);
        assertThat(isInSight("nav a:last-child")).isTrue();
        assertThat(number("document.querySelector('main').offsetHeight")).isGreaterThan(640 * 0.7);
        browser.click("#browse");
        browser.click("#results a[title='library.Book']");
        browser.await("h1", "Book");
        assertThat(isInSight("h1")).isTrue();
        assertThat(number("document.querySelector('main').scrollWidth")).isLessThanOrEqualTo(360);
        browser.press("/");
        browser.type("genre");
        assertThat(isInSight("#results a")).isTrue();
    }
}
