package metamodel.api.spi;

import metamodel.api.classfile.MethodInfo;
import metamodel.api.spec.FeatureType;
import org.osgi.annotation.versioning.ProviderType;

/** A property, collection or action being processed. */
@ProviderType
public interface ProcessMethodContext extends ProcessContext {
    /** Returns the member's id. */
    String getId();

    /** Returns the kind of member. */
    FeatureType getFeatureType();

    /** Returns the member's method. */
    MethodInfo getMethod();

    /** Tells whether the method is the main method of a mixin. */
    boolean isMixinMain();
}
