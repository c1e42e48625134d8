package metamodel.facets.persistence;

import java.lang.reflect.Modifier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.Settings;
import metamodel.api.spec.Trait;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/** Checks the classes that JDOQL queries name. */
@Component
@Convention(models = Jdo.MODELS)
@Rule(
        id = "jdoql",
        local = true,
        description = "A JDOQL query selects from its own class or a superclass, and its variables are persistent.")
public final class JdoQueryRule implements MetaModelValidatorVisiting.Visitor {
    private static final String SETTING = "isis.core.meta-model.validator.jdoql.";
    private static final Pattern FROM = Pattern.compile("SELECT.*?FROM\\s+(\\S+).*", Pattern.CASE_INSENSITIVE);
    private static final Pattern VARIABLES = Pattern.compile(".*?VARIABLES\\s+(\\S+).*", Pattern.CASE_INSENSITIVE);

    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        // Isis validates no bean, not even one with a mapping, and no class that it does not come to.
        if (spec.getMetaModel().getRelease().has(Trait.SCANNED_SORTS)
                && (spec.getBeanSort() == BeanSort.SERVICE || !spec.isReached())) {
            return true;
        }
        Settings settings = spec.getMetaModel().getSettings();
        spec.lookupFacet(JdoQueries.class)
                .ifPresent(facet -> facet.queries().forEach((name, query) -> {
                    Matcher from = FROM.matcher(query);
                    if (settings.getBoolean(SETTING + "from-clause", true) && from.matches()) {
                        checkFrom(spec, name, from.group(1), validator);
                    }
                    Matcher variables = VARIABLES.matcher(query);
                    if (settings.getBoolean(SETTING + "variables-clause", true) && variables.matches()) {
                        checkVariable(spec, name, variables.group(1), validator);
                    }
                }));
        return true;
    }

    private static void checkFrom(
            ObjectSpecification spec, String query, String className, MetaModelValidator validator) {
        ClassInfo type = spec.getClassInfo();
        ClassInfo selected = resolve(spec, className);
        // FROM may name a superclass by its object type, but must name the class itself by its class name.
        boolean ownAlias =
                selected == type && !className.equals(type.getName()) && !className.equals(type.getCanonicalName());
        if ((ownAlias || !type.isSubtypeOf(selected.getName()) || Modifier.isInterface(selected.getModifiers()))
                && type.getMissingTypes().isEmpty()) {
            validator.onFailure(
                    spec,
                    spec.getIdentifier(),
                    "%s has the query '%s', which selects from %s\nselect from %1$s or one of its superclasses",
                    spec.getFullIdentifier(),
                    query,
                    className);
        }
    }

    private static void checkVariable(
            ObjectSpecification spec, String query, String className, MetaModelValidator validator) {
        ClassInfo type = resolve(spec, className);
        if (type.isMissing()) {
            validator.onWarning(
                    spec,
                    spec.getIdentifier(),
                    "%s has the query '%s', whose variable is of the class %s, which cannot be found\n"
                            + "correct the name, or make that class available to the check",
                    spec.getFullIdentifier(),
                    query,
                    className);
        } else if (!Jdo.isPersistent(type) && type.getMissingTypes().isEmpty()) {
            validator.onFailure(
                    spec,
                    spec.getIdentifier(),
                    "%s has the query '%s', whose variable is of the class %s, which is not persistent\n"
                            + "annotate that class with @PersistenceCapable",
                    spec.getFullIdentifier(),
                    query,
                    className);
        }
    }

    /** Resolves a name in a query. Isis accepts an object type as well as a class name. */
    private static ClassInfo resolve(ObjectSpecification spec, String name) {
        return spec.getMetaModel()
                .getSpecificationByObjectType(name)
                .map(ObjectSpecification::getClassInfo)
                .orElseGet(() -> spec.getClassInfo().resolve(name));
    }
}
