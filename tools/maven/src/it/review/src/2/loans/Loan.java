package loans;

import javax.inject.Named;
import org.apache.isis.applib.annotation.*;

@Named("desk.Loan")
@DomainObject(nature = Nature.VIEW_MODEL)
public class Loan implements java.io.Serializable {
    @Action(hidden = Where.ALL_TABLES)
    public void extend() {}
}
