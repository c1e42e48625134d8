package metamodel.facets.defaults.grid;

import static org.assertj.core.api.Assertions.assertThat;

import metamodel.api.spec.ObjectMember;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.OneToOneAssociation;
import metamodel.api.spec.Where;
import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import org.apache.isis.applib.annotation.DomainObject;
import org.apache.isis.applib.annotation.Nature;
import org.junit.Test;

public class LayoutFilesTest {
    private final TestDomain domain = Shop.isis("""
                @ViewModel class Book {
                    @MemberOrder(sequence = "1.10") public String getName() {...}
                    @MemberOrder(sequence = "1.2") public String getNote() {...}
                    @MemberOrder(name = "details", sequence = "1") public int getPages() {...}
                    public List<Book> getParts() {...}
                    @Action(associateWith = "parts") public void split() {...}
                    public void lend() {...}
                }
                """);

    @Test
    public void withoutAFileTheAnnotationsLayThePageOut() {
        ObjectSpecification book = domain.build().type("Book");
        assertThat(Pages.outline(book.getLayout(""))).isEqualTo("Lend Other(Note Name) Details(Pages) Parts(Split)");
        assertThat(book.getMembersInDisplayOrder())
                .map(ObjectMember::getId)
                .containsExactly("lend", "note", "name", "pages", "parts", "split");
    }

    @Test
    public void aFileComesFirstAndTheOtherMembersFollow() {
        ObjectSpecification book = domain.withFile(
                        "shop/Book.layout.xml",
                        Pages.grid("<c:property id='pages'><c:named>Size</c:named><c:action id='lend'/></c:property>"))
                .withFile("shop/Book.layout.fallback.xml", Pages.grid())
                .withFile("shop/Book-edit.layout.xml", Pages.grid("<c:property id='name'/>"))
                .build()
                .assertRaises()
                .type("Book");
        assertThat(Pages.outline(book.getLayout(""))).isEqualTo("Main(Size(Lend) Note Name) Parts(Split)");
        assertThat(Pages.outline(book.getLayout("edit"))).startsWith("Lend Main(Name ");
        assertThat(book.getLayout("unknown")).isEqualTo(book.getLayout(""));
    }

    @Test
    public void theFallbackServesWhereItIsAlone() {
        assertThat(Pages.outline(domain.withFile("shop/Book.layout.fallback.xml", Pages.grid())
                        .build()
                        .type("Book")
                        .getLayout("")))
                .startsWith("Lend Main(");
    }

    @Test
    public void anObjectChoosesItsVariantAndTheFileHidesAndNames() {
        ObjectSpecification spec = TestDomain.of(Card.class)
                .with(Shop.AcceptsAll.class)
                .withFile(
                        Card.class.getPackageName().replace('.', '/') + "/Card-back.layout.xml",
                        Pages.grid("<c:property id='code' hidden='EVERYWHERE'><c:named>Secret</c:named></c:property>"))
                .build()
                .type("Card");
        OneToOneAssociation code = spec.getProperty("code").orElseThrow();
        assertThat(code.isVisible(new Card("front"), Where.OBJECT_FORMS).isAllowed())
                .isTrue();
        assertThat(code.isVisible(new Card("back"), Where.OBJECT_FORMS).isAllowed())
                .isFalse();
        assertThat(code.getName(new Card("back"))).isEqualTo("Secret");
        assertThat(Pages.outline(spec.getLayoutOf(new Card("back")))).isEqualTo("Main(Secret)");
    }

    @DomainObject(nature = Nature.VIEW_MODEL)
    public static class Card {
        private final String side;

        Card(String side) {
            this.side = side;
        }

        public String layout() {
            return side;
        }

        public String getCode() {
            return side;
        }
    }
}
