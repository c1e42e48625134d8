package metamodel.facets.defaults;

import java.util.Optional;
import metamodel.api.classfile.AnnotationInfo;

/** The names by which the conventions know Isis. A programming model built on them may spell these differently. */
public final class Isis {

    /** The base of the conventions that every release has. The others name the trait of the releases that have them. */
    public static final String SHARED = "applib";

    /** The package of Isis's own factories, for aliases. */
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

    /** The beginning of the keys that configure annotations. */
    public static final String SETTING = "isis.applib.annotation.";

    private Isis() {}

    /** Returns an enum attribute, unless it says that something else is to decide. */
    public static Optional<String> stated(AnnotationInfo annotation, String attribute) {
        return annotation.getString(attribute).filter(Isis::isStated);
    }

    public static boolean isStated(String value) {
        return !value.equals("NOT_SPECIFIED") && !value.equals("AS_CONFIGURED") && !value.equals("DEFAULT");
    }
}
