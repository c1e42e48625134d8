package metamodel.api.spi;

import metamodel.api.classfile.MethodInfo;
import metamodel.api.classfile.ParameterInfo;
import metamodel.api.spec.FacetHolder;
import org.osgi.annotation.versioning.ProviderType;

/** A parameter being processed. */
@ProviderType
public interface ProcessParameterContext extends ProcessContext {
    /** Returns the facet holder of the action, which every factory has processed by now. */
    FacetHolder getActionHolder();

    /** Returns the action's method. */
    MethodInfo getMethod();

    /** Returns the parameter's position, counted from 0. */
    int getParamNum();

    /** Returns the parameter. */
    default ParameterInfo getParameter() {
        return getMethod().getParameters().get(getParamNum());
    }
}
