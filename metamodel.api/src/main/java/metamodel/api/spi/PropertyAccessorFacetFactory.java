package metamodel.api.spi;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** A factory that decides which methods are properties. Without one there are none. */
@ConsumerType
public interface PropertyAccessorFacetFactory extends FacetFactory {
    /** Returns the properties. It is called once the class itself has been processed. */
    List<MemberMethod> findProperties(ProcessClassContext context);
}
