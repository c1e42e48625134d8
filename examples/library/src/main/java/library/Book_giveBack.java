package library;

import org.apache.isis.applib.annotation.Action;
import org.apache.isis.applib.annotation.SemanticsOf;

/** A mixin: it gives every book the action {@code giveBack}. */
@Action(semantics = SemanticsOf.IDEMPOTENT)
public class Book_giveBack {
    private final Book book;

    public Book_giveBack(Book book) {
        this.book = book;
    }

    public Book act() {
        book.comeBack();
        return book;
    }

    public boolean hideAct() {
        return book.getBorrower() == null;
    }
}
