package metamodel.api.facets;

import java.util.List;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.FieldInfo;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.spec.Facet;

/**
 * How a mixin is applied. A mixin without a usable constructor does not have this facet.
 *
 * @param constructor takes the object that the mixin is applied to
 * @param mainMethod the name of the method that is the contributed member
 * @param memberId the id of that member
 * @param injected the fields to fill from the service registry
 */
public record MixinFacet(MethodInfo constructor, String mainMethod, String memberId, List<FieldInfo> injected)
        implements Facet {
    /** Copies the list. */
    public MixinFacet {
        injected = List.copyOf(injected);
    }

    /** Returns the type that the mixin applies to, with its subtypes. */
    public ClassInfo target() {
        return constructor.getParameters().get(0).getType().getRawClass();
    }
}
