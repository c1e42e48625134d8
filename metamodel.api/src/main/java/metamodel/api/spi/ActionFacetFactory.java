package metamodel.api.spi;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** A factory that decides which methods are actions. Without one there are none. */
@ConsumerType
public interface ActionFacetFactory extends FacetFactory {
    /** Returns the actions. It is called once the properties and collections have taken their methods. */
    List<MemberMethod> findActions(ProcessClassContext context);
}
