package metamodel.validators;

import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import metamodel.api.facets.RegExFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.ObjectActionParameter;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Finds a property or parameter whose regular expression does not compile. */
@Component
@Convention(models = Isis.SHARED)
@Rule(
        id = "malformed-regex",
        local = true,
        description = "The pattern of a property or parameter is a regular expression.")
public final class MalformedRegexRule implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        OwnMembers.forEachAssociationAndParameter(spec, feature -> {
            RegExFacet facet = feature.getFacet(RegExFacet.class);
            String fault = facet == null ? null : faultOf(facet);
            if (facet != null && fault != null && spec.getBeanSort() != BeanSort.VALUE) {
                Faults.raise(
                        feature,
                        feature instanceof ObjectActionParameter ? "parameter" : "property",
                        "has the pattern '" + facet.regexp()
                                + "', which is no regular expression, and makes the framework crash\n" + fault);
            }
        });
        return true;
    }

    private static @Nullable String faultOf(RegExFacet facet) {
        try {
            Pattern.compile(facet.regexp(), facet.flags());
            return null;
        } catch (PatternSyntaxException e) {
            return e.getDescription() + " near index " + e.getIndex();
        } catch (IllegalArgumentException e) {
            return "its flags, " + facet.flags() + ", are not those of java.util.regex.Pattern";
        }
    }
}
