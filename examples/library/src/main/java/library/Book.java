package library;

import javax.jdo.annotations.Column;
import javax.jdo.annotations.PersistenceCapable;
import org.apache.isis.applib.annotation.Action;
import org.apache.isis.applib.annotation.DomainObject;
import org.apache.isis.applib.annotation.DomainObjectLayout;
import org.apache.isis.applib.annotation.Editing;
import org.apache.isis.applib.annotation.Optionality;
import org.apache.isis.applib.annotation.Property;
import org.apache.isis.applib.annotation.SemanticsOf;
import org.jspecify.annotations.Nullable;

/** A book on the shelves. */
@PersistenceCapable
@DomainObject(objectType = "library.Book", editing = Editing.ENABLED)
@DomainObjectLayout(describedAs = "A book that members can borrow")
public class Book {
    private String title = "";
    private String isbn = "";
    private Genre genre = Genre.FICTION;
    private @Nullable Member borrower;

    public String title() {
        return title;
    }

    @Column(length = 80)
    public String getTitle() {
        return title;
    }

    public void setTitle(String title) {
        this.title = title;
    }

    @Property(regexPattern = "[0-9]{13}", regexPatternReplacement = "An ISBN has 13 digits")
    public String getIsbn() {
        return isbn;
    }

    public void setIsbn(String isbn) {
        this.isbn = isbn;
    }

    public Genre getGenre() {
        return genre;
    }

    public void setGenre(Genre genre) {
        this.genre = genre;
    }

    @Property(optionality = Optionality.OPTIONAL)
    public @Nullable Member getBorrower() {
        return borrower;
    }

    public boolean hideBorrower() {
        return borrower == null;
    }

    @Action(semantics = SemanticsOf.IDEMPOTENT)
    public Book lend(Member to) {
        borrower = to;
        to.getLoans().add(this);
        return this;
    }

    public @Nullable String disableLend() {
        return borrower == null ? null : "The book is out";
    }

    public @Nullable String validate0Lend(Member to) {
        return to.getLoans().size() < 3 ? null : "A member may have three books";
    }

    void comeBack() {
        if (borrower != null) {
            borrower.getLoans().remove(this);
            borrower = null;
        }
    }
}
