package metamodel.api.spec;

import java.util.List;
import java.util.Optional;
import metamodel.api.classfile.ClassInfo;
import org.osgi.annotation.versioning.ProviderType;

/** The specifications of one revision. Look-ups take no lock and allocate nothing. */
@ProviderType
public interface MetaModel {
    /**
     * Returns the domain's types, sorted by class name: those that a convention discovered, and those of the domain's
     * own classes that they extend or refer to. Types from the class path and the JDK are found only by look-up.
     */
    List<ObjectSpecification> getSpecifications();

    /**
     * Returns the plain classes of libraries that the domain's signatures lead the framework to, with their members. A
     * deficiency that a rule raises on one goes to the member of the domain that leads there.
     *
     * @since 1.1
     */
    List<ObjectSpecification> getLibrarySpecifications();

    /** Finds a type by its binary name. Of several with one name, it finds the first by bundle name and version. */
    Optional<ObjectSpecification> getSpecification(String className);

    /** Finds the type of exactly this class: of several with its name, the one from its bundle. */
    Optional<ObjectSpecification> getSpecification(Class<?> type);

    /** Finds the type of a class-file view of this revision. */
    Optional<ObjectSpecification> getSpecification(ClassInfo type);

    /** Finds a type by its object type or an alias. Concrete types come before abstract ones. */
    Optional<ObjectSpecification> getSpecificationByObjectType(String objectType);

    /** Finds the elements whose {@link Identifier} has this text. The parentheses of an action may be left out. */
    List<FacetHolder> getElements(String identifier);

    /** Returns the name of the programming model that built this; empty if there is none. */
    String getModelName();

    /** Returns the settings that the model was built with. */
    Settings getSettings();

    /**
     * Returns the release of the framework that the model was built for.
     *
     * @since 1.1
     */
    Release getRelease();
}
