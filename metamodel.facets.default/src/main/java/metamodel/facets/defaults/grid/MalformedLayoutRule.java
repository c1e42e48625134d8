package metamodel.facets.defaults.grid;

import metamodel.api.classfile.SourceLocation;
import metamodel.api.spec.Deficiency;
import metamodel.api.spec.MetaModel;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorAbstract;
import metamodel.api.spi.Rule;
import metamodel.facets.defaults.Isis;
import org.osgi.service.component.annotations.Component;

/**
 * Finds a layout file that the framework cannot use. This is a warning, because the framework still starts and falls
 * back on the default layout.
 */
@Component(service = MetaModelValidator.class)
@Convention(models = Isis.SHARED)
@Rule(id = "malformed-layout", pure = true, description = "A layout file is one that the framework can use.")
public final class MalformedLayoutRule extends MetaModelValidatorAbstract {
    @Override
    protected void validate(MetaModel model) {
        LayoutFileUsage.in(model).stream()
                .filter(use -> use.file().root() == null)
                .forEach(use -> model.addDeficiency(
                        use.subject(),
                        Deficiency.Severity.WARNING,
                        use.subject() + " has the layout " + use.file().name()
                                + ", which the framework sets aside, since "
                                + use.file().problem(),
                        new SourceLocation(use.file().path(), use.file().line())));
    }
}
