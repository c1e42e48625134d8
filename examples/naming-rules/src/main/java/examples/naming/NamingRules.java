package examples.naming;

import java.util.List;
import metamodel.api.spi.MetaModelRefiner;
import metamodel.api.spi.ProgrammingModel;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/** Forbids class names that say how something is built instead of what it is. */
@Component
@Rule(id = "technical-name", description = "No class name ends in Repository or Factory.")
public final class NamingRules implements MetaModelRefiner {
    @Override
    public void refineProgrammingModel(ProgrammingModel programmingModel) {
        programmingModel.addValidator((spec, validator) -> {
            for (String suffix : List.of("Repository", "Factory")) {
                if (spec.getFullIdentifier().endsWith(suffix)) {
                    validator.onFailure(
                            spec,
                            spec.getIdentifier(),
                            "%s ends in '%s'\nname it after what it holds or makes",
                            spec.getFullIdentifier(),
                            suffix);
                }
            }
            return true;
        });
    }
}
