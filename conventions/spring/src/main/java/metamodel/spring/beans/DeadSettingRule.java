package metamodel.spring.beans;

import metamodel.api.classfile.SourceLocation;
import metamodel.api.spec.Deficiency;
import metamodel.api.spec.Identifier;
import metamodel.api.spec.MetaModel;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorAbstract;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/** Warns of a setting that the framework ignores. Spring Boot starts without a word, so its author believes that it works. */
@Component(service = MetaModelValidator.class)
@Convention(models = Spring.MODELS)
@Rule(id = "dead-setting", pure = true, description = "The release reads each setting that is meant for it.")
public final class DeadSettingRule extends MetaModelValidatorAbstract {
    private static final SourceLocation IN_NO_FILE = new SourceLocation("configuration", 0);

    @Override
    protected void validate(MetaModel model) {
        String release = String.join(" ", model.getRelease().getList("title"));
        ScannedApplication.of(model)
                .ifPresent(scanned -> scanned.deadSettings.forEach((key, advice) -> model.addDeficiency(
                        Identifier.classIdentifier(key),
                        Deficiency.Severity.WARNING,
                        key + " is no setting of " + release + ", which ignores it\n" + advice,
                        model.getSettings().getPlaces().getOrDefault(key, IN_NO_FILE))));
    }
}
