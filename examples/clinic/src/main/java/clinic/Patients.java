package clinic;

import jakarta.inject.Named;
import org.apache.causeway.applib.annotation.Action;
import org.apache.causeway.applib.annotation.DomainService;
import org.apache.causeway.applib.annotation.DomainServiceLayout;

/** The menu for patients. */
@Named("clinic.Patients")
@DomainService
@DomainServiceLayout(named = "Patients")
public class Patients {
    @Action
    public Patient admit(String name) {
        Patient patient = new Patient();
        patient.setName(name);
        return patient;
    }
}
