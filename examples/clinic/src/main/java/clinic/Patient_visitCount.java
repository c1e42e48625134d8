package clinic;

import org.apache.causeway.applib.annotation.MemberSupport;
import org.apache.causeway.applib.annotation.Property;

/** A mixin: it gives every patient the property {@code visitCount}. */
@Property
public class Patient_visitCount {
    private final Patient patient;

    public Patient_visitCount(Patient patient) {
        this.patient = patient;
    }

    @MemberSupport
    public int prop() {
        return patient.getVisits().size();
    }
}
