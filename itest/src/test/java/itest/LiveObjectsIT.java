package itest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import itest.fixtures.shop.Product;
import itest.support.ContainerTest;
import itest.support.Fixtures;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import metamodel.api.spec.Caller;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.OneToOneAssociation;
import metamodel.api.spec.VetoException;
import metamodel.api.spec.Where;
import org.junit.Before;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;

public class LiveObjectsIT extends ContainerTest {
    private Bundle library;
    private ObjectSpecification books;
    private Object book;
    private Object member;

    @Before
    public void makeABookAndAMember() throws Exception {
        library = start("examples.library");
        book = newInstance(library, "library.Book");
        member = newInstance(library, "library.Member");
        books = settled().getSpecification(book.getClass()).orElseThrow();
    }

    private static Object newInstance(Bundle bundle, String className) throws ReflectiveOperationException {
        return bundle.loadClass(className).getConstructor().newInstance();
    }

    @Test
    public void aPropertyIsSetOnlyToAValidValue() {
        books.getProperty("title").orElseThrow().set(book, "Emma");
        assertThat(books.getTitle(book)).isEqualTo("Emma");

        OneToOneAssociation isbn = books.getProperty("isbn").orElseThrow();
        assertThatThrownBy(() -> isbn.set(book, "12"))
                .isInstanceOf(VetoException.class)
                .hasMessageContaining("An ISBN has 13 digits");
        assertThat(isbn.get(book)).isEqualTo("");
    }

    @Test
    public void theChoicesOfAnEnumAreThoseOfItsBundle() throws Exception {
        assertThat(books.getProperty("genre").orElseThrow().getChoices(book))
                .containsExactly((Object[]) library.loadClass("library.Genre").getEnumConstants());
    }

    @Test
    public void aBookIsLentOnceAndGivenBackThroughItsMixin() {
        ObjectAction lend = books.getAction("lend").orElseThrow();
        ObjectAction giveBack = books.getAction("giveBack").orElseThrow();
        assertThat(giveBack.isVisible(book, Where.OBJECT_FORMS).isAllowed()).isFalse();

        lend.invoke(book, member);
        assertThat(books.getProperty("borrower").orElseThrow().get(book)).isSameAs(member);
        assertThat(lend.isUsable(book, Where.OBJECT_FORMS).reason()).isEqualTo("The book is out");

        giveBack.invoke(book);
        assertThat(lend.isUsable(book, Where.OBJECT_FORMS).isAllowed()).isTrue();
    }

    @Test
    public void anArgumentIsValidated() throws Exception {
        ObjectAction lend = books.getAction("lend").orElseThrow();
        for (int i = 0; i < 3; i++) {
            lend.invoke(newInstance(library, "library.Book"), member);
        }
        assertThat(lend.isValid(book, member).reason()).isEqualTo("A member may have three books");
    }

    @Test
    public void afterAnUpdateTheModelWorksOnTheNewClasses() throws Exception {
        library.update();
        Object newer = newInstance(library, "library.Book");
        assertThat(newer.getClass()).isNotSameAs(book.getClass());

        ObjectSpecification spec = settled().getSpecification(newer.getClass()).orElseThrow();
        spec.getProperty("title").orElseThrow().set(newer, "Persuasion");

        assertThat(spec.getTitle(newer)).isEqualTo("Persuasion");
        assertThat(settled().getSpecification(book.getClass())).isEmpty();
    }

    @Test
    public void ownerSecurityTakesEffectAndLapses() throws Exception {
        spec("library.Member").getProperty("owner").orElseThrow().set(member, "ann");
        Bundle security = start("examples.owner-security");
        assertThatThrownBy(() -> rename("Nobody's")).hasMessageContaining("Only for the owner");
        assertThat(loansAreVisible()).isFalse();

        security.uninstall();
        assertThat(rename("Bob's")).isEqualTo("Bob's");
        assertThat(loansAreVisible()).isTrue();
    }

    @Test
    public void twoCallersAreServedAtOnce() throws Exception {
        spec("library.Member").getProperty("owner").orElseThrow().set(member, "ann");
        start("examples.owner-security");
        OneToOneAssociation name = spec("library.Member").getProperty("name").orElseThrow();
        Phaser both = new Phaser(2);
        List<CompletableFuture<Boolean>> answers = Stream.of("ann", "bob")
                .map(user -> CompletableFuture.supplyAsync(
                        () -> new Caller(user, Set.of()).call(() -> {
                            both.arriveAndAwaitAdvance();
                            boolean usable =
                                    name.isUsable(member, Where.OBJECT_FORMS).isAllowed();
                            both.arriveAndAwaitAdvance();
                            return usable;
                        }),
                        work -> new Thread(work).start()))
                .toList();

        assertThat(List.of(await(answers.get(0)), await(answers.get(1)))).containsExactly(true, false);
    }

    private String rename(String name) throws Exception {
        spec("library.Member").getProperty("name").orElseThrow().set(member, name);
        return spec("library.Member").getTitle(member);
    }

    private boolean loansAreVisible() throws Exception {
        return spec("library.Member")
                .getCollection("loans")
                .orElseThrow()
                .isVisible(member, Where.OBJECT_FORMS)
                .isAllowed();
    }

    @Test
    public void aMixinGetsTheBestServiceOfTheMomentAndReleasesIt() throws Exception {
        Object product = newInstance(start(Fixtures.shop()), Product.class.getName());
        ObjectAction price = spec(Product.class.getName()).getAction("price").orElseThrow();

        register(IntSupplier.class, () -> 3, Map.of());
        assertThat(price.invoke(product)).isEqualTo("tea costs 3");

        register(IntSupplier.class, () -> 5, Map.of(Constants.SERVICE_RANKING, 1));
        assertThat(price.invoke(product)).isEqualTo("tea costs 5");
        assertThat(context.getServiceReference(IntSupplier.class).getUsingBundles())
                .isNull();
    }
}
