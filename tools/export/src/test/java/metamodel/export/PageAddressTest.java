package metamodel.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import metamodel.api.Revision;
import org.junit.Test;

/** The page's addresses, and the reader's place in its history. */
public class PageAddressTest extends InBrowser {
    private static final Revision LIBRARY = Domains.library();
    private static final String BOOK = "#element/library.Book";
    private static final String ISBN = "[data-element='library.Book#isbn'] summary";
    private static final String LEND = "[data-element='library.Book#lend()'] summary";

    private static List<String> openFolds() throws IOException {
        return ofEach("details[open]", "dataset.element");
    }

    private static List<String> highlighted() throws IOException {
        return ofEach("#results [aria-selected=true]", "title");
    }

    private static void unfoldIsbnAndLend() throws IOException {
        open(LIBRARY);
        follow(BOOK);
        browser.click(ISBN);
        browser.awaitAddress(BOOK + "%23isbn");
        browser.click(LEND);
        browser.awaitAddress(BOOK + "%23lend()");
    }

    @Test
    public void theAddressFollowsTheFoldsWithoutStepsInTheHistory() throws IOException {
        unfoldIsbnAndLend();
        browser.click(LEND);
        browser.awaitAddress(BOOK);
        browser.evaluate("history.back()");
        browser.await("h1", "Overview");
    }

    @Test
    public void backAndAReloadReturnToTheFoldsTheScrollingAndTheFocus() throws IOException {
        unfoldIsbnAndLend();
        browser.click("details[open] h3 a");
        browser.await("h1", "Member");
        browser.evaluate("history.back()");
        browser.await("h1", "Book");
        assertThat(openFolds()).containsExactly("library.Book#isbn", "library.Book#lend()");
        assertThat(isInSight("details[open] h3 a:focus")).isTrue();

        browser.evaluate("document.querySelector('main').scrollTop = 333");
        browser.reload();
        assertThat(openFolds()).containsExactly("library.Book#isbn", "library.Book#lend()");
        assertThat(scrolling()).isEqualTo(333);
    }

    @Test
    public void theHighlightFollowsLinksAndBack() throws IOException {
        open(LIBRARY);
        assertThat(highlighted()).isEmpty();
        browser.click("#results a[title='library.Member']");
        browser.click("svg a[href='" + BOOK + "']");
        browser.await("h1", "Book");
        assertThat(highlighted()).containsExactly("library.Book");
        browser.evaluate("history.back()");
        browser.await("h1", "Member");
        assertThat(highlighted()).containsExactly("library.Member");
        browser.click("#verdict");
        assertThat(highlighted()).isEmpty();
    }

    @Test
    public void aLinkToTheCurrentAddressLandsOnItAgain() throws IOException {
        open(LIBRARY);
        follow(BOOK + "%23isbn");
        browser.click(".part a[href='" + BOOK + "%23isbn']");
        double landed = scrolling();
        browser.evaluate("document.querySelector('main').scrollTop = 0");
        browser.click(".part a[href='" + BOOK + "%23isbn']");
        assertThat(scrolling()).isEqualTo(landed);
        assertThat(isInSight("details[open]")).isTrue();
        browser.evaluate("history.back()");
        browser.await("h1", "Overview");
    }

    @Test
    public void aMemberOrItsParameterLandsAtTheTop() throws IOException {
        browser.resize(1280, 500);
        open(LIBRARY);
        for (String member : List.of("%23isbn", "%23lend()", "%23lend()%5B0%5D")) {
            follow(BOOK + member);
            assertThat(number("""
                    document.querySelector("details[open] summary:focus").getBoundingClientRect().top
                      - document.querySelector("main").offsetTop""")).isBetween(0.0, 30.0);
        }
    }

    @Test
    public void anAddressThatNamesNothingSaysSo() throws IOException {
        open(LIBRARY);
        follow(BOOK + "%23publisher");
        assertThat(texts(".note")).containsExactly("This type has no publisher.");
        assertThat(isInSight(".note")).isTrue();
        follow(BOOK + "%23lend()%5B1%5D");
        assertThat(texts(".note")).containsExactly("This type has no lend()[1].");
        follow("#element/library.Shelf");
        browser.await("h1", "No such type");
    }

    @Test
    public void theAddressOfAMethodThatIsNoMemberLeadsToItsDeficiency() throws IOException {
        open(Domains.withOrphan());
        follow("#element/shop.Order%23hideNumbr()");
        assertThat(texts(".note")).isEmpty();
        browser.await(".finding:focus", "hideNumbr");
    }
}
