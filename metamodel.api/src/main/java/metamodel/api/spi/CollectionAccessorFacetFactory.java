package metamodel.api.spi;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** A factory that decides which methods are collections. Without one there are none. */
@ConsumerType
public interface CollectionAccessorFacetFactory extends FacetFactory {
    /** Returns the collections. It is called once the properties have been processed. */
    List<MemberMethod> findCollections(ProcessClassContext context);
}
