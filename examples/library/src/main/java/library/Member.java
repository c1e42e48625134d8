package library;

import examples.sensitive.Sensitive;
import java.util.ArrayList;
import java.util.List;
import javax.jdo.annotations.PersistenceCapable;
import org.apache.isis.applib.annotation.DomainObject;
import org.apache.isis.applib.annotation.Editing;
import org.apache.isis.applib.annotation.Title;

/** Somebody who borrows books. */
@PersistenceCapable
@DomainObject(objectType = "library.Member", editing = Editing.ENABLED)
public class Member {
    private final List<Book> loans = new ArrayList<>();
    private String owner = "";

    @Title
    private String name = "";

    @Sensitive("personal data")
    private String email = "";

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public String getEmail() {
        return email;
    }

    public void setEmail(String email) {
        this.email = email;
    }

    /** The user whose record this is. */
    public String getOwner() {
        return owner;
    }

    public void setOwner(String owner) {
        this.owner = owner;
    }

    public List<Book> getLoans() {
        return loans;
    }
}
