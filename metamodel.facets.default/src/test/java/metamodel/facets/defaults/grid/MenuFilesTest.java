package metamodel.facets.defaults.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import org.junit.Test;

public class MenuFilesTest {
    private final TestDomain domain = Shop.isis("""
                @DomainService(objectType = "shop.Books") class Books {
                    @MemberOrder(sequence = "2") public void add() {...}
                    @MemberOrder(sequence = "1") public void list() {...}
                }
                @DomainService @DomainServiceLayout(named = "Me", menuBar = DomainServiceLayout.MenuBar.TERTIARY)
                class Users { public void leave() {...} }
                @DomainService(nature = NatureOfService.DOMAIN) class Jobs { public void run() {...} }
                """);

    private static List<String> bars(TestDomain domain) {
        return domain.build().revision().getMenuBars().stream()
                .map(Pages::outline)
                .toList();
    }

    @Test
    public void withoutAFileEachServiceHasAMenu() {
        assertThat(bars(domain)).containsExactly("Books(List Add)", "", "Me(Leave)");
    }

    @Test
    public void aFileNamesSomeActionsAndOneMenuTakesTheRest() {
        String file =
                Pages.menus("<serviceAction objectType='shop.Books' id='add'><c:named>New</c:named></serviceAction>");
        assertThat(bars(domain.withFile("menubars.layout.xml", file)))
                .containsExactly("Shop(New)", "", "Rest(List Leave)");
        assertThat(bars(domain.withFile("app/menus.xml", file)
                        .setting("isis.viewer.wicket.application.menubars-layout-xml", "app/menus.xml")))
                .first()
                .isEqualTo("Shop(New)");
    }

    @Test
    public void aFileWithNoPlaceForTheRestIsSetAside() {
        TestDomain faulty =
                domain.withFile("menubars.layout.xml", Pages.menus("").replace("unreferencedActions='true'", ""));
        faulty.build().assertRaises("malformed-layout");
        assertThat(bars(faulty)).isEqualTo(bars(domain));
    }
}
