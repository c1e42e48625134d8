package metamodel.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import org.junit.Test;

public class ChangesTest {
    private static final String DESK = """
            @DomainService @Named("shop.Desk") class Desk { @Action public void lend() {} @Action public void sell() {} }""";

    private static Changes between(TestDomain earlier, TestDomain later) {
        return Changes.between(earlier.revision(), later.revision());
    }

    private static List<String> lines(String earlier, String later) {
        return between(Shop.causeway(earlier), Shop.causeway(later))
                .toString()
                .lines()
                .toList();
    }

    private static String written(DiffFormat format, Changes changes) throws IOException {
        StringWriter out = new StringWriter();
        format.write(changes, out);
        return out.toString();
    }

    @Test
    public void facetsAreSaidInWords() {
        assertThat(lines(
                        "@Entity class Book { @Title public String getName() {...} @Action public void lend(Date on) {} }",
                        """
                        @Entity class Book {
                            @Title(abbreviatedTo = 9) @PropertyLayout(cssClass = "big", hidden = Where.ALL_TABLES) public String getName() {...}
                            @Action public void lend(java.sql.Date on) {}
                            public String disableLend() {...} }"""))
                .filteredOn(line -> !line.contains("BREAKING"))
                .containsExactlyInAnyOrder(
                        "~ shop.Book: titled by getName() -> titled by getName() cut to 9 characters",
                        "+ shop.Book#name: now hidden in all tables",
                        "+ shop.Book#name: now given the hint cssClass = big",
                        "+ shop.Book#lend(): now disabled by disableLend()",
                        "~ shop.Book#lend(): action lend(Date) (java.util.Date, void) -> action lend(Date) (java.sql.Date, void)");
    }

    @Test
    public void aMemberThatSeveralTypesHaveCountsOnce() {
        String types = """
                @DomainObject abstract class Item { %s } @Entity class Book extends Item {} @Entity class Disc extends Item {}
                @Action class Item_scrap { public Item_scrap(Item item) {} @MemberSupport public void act(%s String why) {} }""";
        assertThat(lines(
                        types.formatted("public int getAge() {...}", ""),
                        types.formatted("", "@ParameterLayout(multiLine = 3)")))
                .filteredOn(line -> !line.contains("BREAKING"))
                .satisfiesExactlyInAnyOrder(
                        line -> assertThat(line)
                                .isEqualTo(
                                        "- shop.Item#age: removed property of type int (also in shop.Book and shop.Disc)"),
                        line -> assertThat(line).contains("#scrap()[0]: now shown on 3 lines (also in "));
    }

    @Test
    public void aRenamedClassIsStillComparedByItsObjectType() {
        assertThat(
                        lines(
                                "@Entity @Named(\"sales.Order\") @DomainObjectLayout(named = \"O\") class Order { @Action public void cancel() {} @Action public void ship(String by) {} }",
                                "@Entity @Named(\"sales.Order\") @DomainObjectLayout(named = \"O\") class Sale { @Action public void ship(String by) {} }"))
                .containsExactly(
                        "- shop.Order#cancel(): removed action cancel()",
                        "    BREAKING: a member is removed",
                        "~ shop.Sale: was the class shop.Order");
    }

    @Test
    public void aLostConstantOrAliasBreaksAndANewOneDoesNot() {
        String types = """
                enum Status { OPEN, %s } @Named("sales.Order") @jakarta.persistence.Entity @DomainObject(aliased = {%s})
                class Order { public Status getStatus() {...} }""";
        String rich = types.formatted("PAID", "\"old.Order\"");
        String poor = types.formatted("", "");
        assertThat(lines(rich, poor))
                .containsSequence(
                        "- shop.Status: no longer offering PAID",
                        "    BREAKING: stored objects and clients may use this constant")
                .contains("    BREAKING: stored references and links may use the alias 'old.Order'");
        assertThat(lines(poor, rich))
                .contains("+ shop.Status: now offering PAID")
                .noneMatch(line -> line.contains("BREAKING"));
    }

    private static TestDomain withMenus(String people, String money) {
        String menu = "<menu%s><named>%s</named><section>%s</section></menu>";
        return Shop.causeway(DESK)
                .withFile(
                        "menubars.layout.xml",
                        "<menuBars xmlns='https://causeway.apache.org/applib/layout/menubars/bootstrap3'><primary>"
                                + menu.formatted(" unreferencedActions='true'", "People", people)
                                + menu.formatted("", "Money", money) + "</primary></menuBars>");
    }

    @Test
    public void aChangedMenuNamesWhatMoved() {
        String lend = "<serviceAction objectType='shop.Desk' id='lend'/>";
        String sell = lend.replace("lend", "sell");
        TestDomain before = withMenus(lend + sell, "");
        assertThat(between(before, withMenus(lend, sell)))
                .hasToString("~ shop.Desk#sell(): in the menu 'People' -> in the menu 'Money'\n");
        assertThat(between(before, withMenus(sell + lend, "")))
                .hasToString("~ the order in the menu 'People': lend(), sell() -> sell(), lend()\n");
        assertThat(between(before, withMenus(lend + sell, " ")))
                .hasToString("~ the file of the menus has changed, and no action has moved\n");
    }

    private static TestDomain withLayout(String first, String second) {
        return Shop.causeway(
                        "@Entity class Book { public int getA() {...} public int getB() {...} public int getC() {...} }")
                .withFile("shop/Book.layout.xml", """
                        <grid xmlns='https://causeway.apache.org/applib/layout/grid/bootstrap3'><row>
                        <col span='12' unreferencedActions='true' unreferencedCollections='true'>
                        <fieldSet name='Main' id='main' unreferencedProperties='true'>%s</fieldSet>
                        <fieldSet name='More' id='more'>%s</fieldSet></col></row></grid>""".formatted(first, second));
    }

    @Test
    public void aMovedMemberDoesNotRenumberTheOthers() {
        String a = "<property id='a'/>";
        String rest = "<property id='b'/><property id='c'/>";
        assertThat(between(withLayout(a + rest, ""), withLayout(rest, a)))
                .hasToString("~ shop.Book#a: in the field set 'Main' -> in the field set 'More'\n");
    }

    @Test
    public void jsonHasEachChangeAndItsReason() throws IOException {
        JsonNode json = new ObjectMapper()
                .readTree(written(
                        DiffFormat.JSON, between(Shop.causeway(DESK), Shop.causeway(DESK.replace("sell", "buy")))));
        assertThat(json.get("breaking").asInt()).isEqualTo(1);
        assertThat(json.get("changes"))
                .map(each ->
                        each.get("change").asText() + " " + each.get("element").asText() + " " + each.has("breaks"))
                .containsExactly("added shop.Desk#buy() false", "removed shop.Desk#sell() true");
    }

    @Test
    public void markdownKeepsTheDomainsTextOutOfItsMarkup() throws IOException {
        String named = DESK.replace(
                "@Action public void sell",
                "@Action @ActionLayout(named = \"<b> @all `x` www.a.b\\n# no\") public void sell");
        assertThat(written(DiffFormat.MARKDOWN, between(Shop.causeway(DESK), Shop.causeway(named))))
                .startsWith("### 1 change to the model, none breaking\n")
                .contains("`'<b>` `@all` `` `x` `` `www.a.b\\n#` no'\n");
    }
}
