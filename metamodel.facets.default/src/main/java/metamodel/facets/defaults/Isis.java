package metamodel.facets.defaults;

import java.util.Optional;
import metamodel.api.classfile.AnnotationInfo;

/**
 * The names of Isis's annotations, packages and settings. The conventions use these for every release, and a
 * programming model such as Causeway's translates them into its own names.
 */
public final class Isis {

    /**
     * The {@code models} value of a convention that applies to every release. Any other convention names a trait, and
     * applies to the releases that have that trait.
     */
    public static final String SHARED = "applib";

    /** The package of Isis's own facet factories. Their class names are the aliases of these conventions. */
    public static final String FACETS = "org.apache.isis.core.metamodel.facets.";

    public static final String APPLIB = "org.apache.isis.applib.";
    public static final String ANNOTATION = APPLIB + "annotation.";
    public static final String ACTION = ANNOTATION + "Action";
    public static final String ACTION_LAYOUT = ANNOTATION + "ActionLayout";
    public static final String COLLECTION = ANNOTATION + "Collection";
    public static final String COLLECTION_LAYOUT = ANNOTATION + "CollectionLayout";
    public static final String DOMAIN_OBJECT = ANNOTATION + "DomainObject";
    public static final String DOMAIN_SERVICE = ANNOTATION + "DomainService";
    public static final String MIXIN = ANNOTATION + "Mixin";
    public static final String PROGRAMMATIC = ANNOTATION + "Programmatic";
    public static final String PROPERTY = ANNOTATION + "Property";
    public static final String PROPERTY_LAYOUT = ANNOTATION + "PropertyLayout";
    public static final String XML_ROOT_ELEMENT = "javax.xml.bind.annotation.XmlRootElement";
    public static final String STRING = "java.lang.String";

    /** The prefix of the settings that give defaults for annotation attributes. */
    public static final String SETTING = "isis.applib.annotation.";

    private Isis() {}

    /** Returns an enum attribute, unless its value is one such as {@code AS_CONFIGURED} that leaves the choice open. */
    public static Optional<String> stated(AnnotationInfo annotation, String attribute) {
        return annotation.getString(attribute).filter(Isis::isStated);
    }

    public static boolean isStated(String value) {
        return !value.equals("NOT_SPECIFIED") && !value.equals("AS_CONFIGURED") && !value.equals("DEFAULT");
    }
}
