package clinic;

import jakarta.persistence.Column;
import jakarta.persistence.MappedSuperclass;
import org.apache.causeway.applib.annotation.Property;
import org.apache.causeway.applib.annotation.PropertyLayout;
import org.apache.causeway.applib.annotation.Title;

/** Somebody with a name. */
@MappedSuperclass
public abstract class Person implements Comparable<Person> {
    @Column(length = 80, nullable = false)
    private String name = "";

    @Title
    @Property(maxLength = 80)
    @PropertyLayout(fieldSetId = "identity", sequence = "1")
    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    @Override
    public int compareTo(Person other) {
        return name.compareTo(other.name);
    }
}
