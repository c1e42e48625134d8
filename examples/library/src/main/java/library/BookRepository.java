package library;

import java.util.ArrayList;
import java.util.List;
import org.apache.isis.applib.annotation.Action;
import org.apache.isis.applib.annotation.DomainService;
import org.apache.isis.applib.annotation.SemanticsOf;

/** The catalogue. Its names break the two example rules. */
@DomainService(objectType = "library.Books")
public class BookRepository {
    private final List<Book> books = new ArrayList<>();

    public Book acquire(String title, String isbn) {
        Book book = new Book();
        book.setTitle(title);
        book.setIsbn(isbn);
        books.add(book);
        return book;
    }

    @Action(semantics = SemanticsOf.SAFE)
    public List<Book> findByIsbn(String isbn) {
        return books.stream().filter(book -> book.getIsbn().equals(isbn)).toList();
    }
}
