package clinic;

import jakarta.inject.Named;
import jakarta.persistence.Entity;
import jakarta.persistence.Transient;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.apache.causeway.applib.annotation.Action;
import org.apache.causeway.applib.annotation.ActionLayout;
import org.apache.causeway.applib.annotation.Collection;
import org.apache.causeway.applib.annotation.DomainObject;
import org.apache.causeway.applib.annotation.Editing;
import org.apache.causeway.applib.annotation.MemberSupport;
import org.apache.causeway.applib.annotation.Parameter;
import org.apache.causeway.applib.annotation.Property;
import org.apache.causeway.applib.annotation.SemanticsOf;
import org.jspecify.annotations.Nullable;

/** Somebody who comes to the clinic. */
@Entity
@Named("clinic.Patient")
@DomainObject(editing = Editing.ENABLED)
public class Patient extends Person {
    /** How soon a patient must be seen. */
    public enum Urgency {
        ROUTINE,
        URGENT
    }

    @Transient
    private final List<String> visits = new ArrayList<>();

    private @Nullable String phone;

    @Property(regexPattern = "[0-9 +]*")
    public @Nullable String getPhone() {
        return phone;
    }

    public void setPhone(@Nullable String phone) {
        this.phone = phone;
    }

    /** The fault: the name is misspelt, so Causeway would refuse to start. */
    @MemberSupport
    public boolean hidePhnoe() {
        return visits.isEmpty();
    }

    @Collection
    public List<String> getVisits() {
        return visits;
    }

    @Action(semantics = SemanticsOf.NON_IDEMPOTENT)
    @ActionLayout(associateWith = "visits")
    public Patient book(LocalDate day, Urgency urgency, @Parameter(maxLength = 200) String reason) {
        visits.add(day + " (" + urgency + "): " + reason);
        return this;
    }

    @MemberSupport
    public Urgency default1Book() {
        return Urgency.ROUTINE;
    }

    @MemberSupport
    public List<String> choices2Book() {
        return List.of("Check-up", "Vaccination");
    }

    @MemberSupport
    public @Nullable String validateBook(LocalDate day, Urgency urgency, String reason) {
        return reason.isBlank() ? "Give a reason" : null;
    }
}
