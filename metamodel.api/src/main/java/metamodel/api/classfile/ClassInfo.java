package metamodel.api.classfile;

import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A class, interface, array or primitive type. Within a revision there is one instance for each, so two classes of one
 * name from two bundles are told apart by identity.
 *
 * <p>A class whose file cannot be found is {@linkplain #isMissing() missing}: it has a name and nothing else. A class
 * outside the domain is read when it is first asked about, and is missing if its jar or bundle has gone by then.
 */
@ProviderType
public interface ClassInfo extends Annotated {
    /**
     * Returns an object that stands for this class, also after its file has changed and it has a new view. It is compared
     * by identity.
     *
     * @since 1.2
     */
    Object getKey();

    /** Returns the binary name, or for example {@code int} or {@code java.lang.String[]}. */
    String getName();

    /** Returns the name without its package and enclosing classes; empty for an anonymous class. */
    String getSimpleName();

    /** Returns the name as source code has it, with a dot before the name of a nested class. */
    default String getCanonicalName() {
        String name = getName();
        int outer = name.length() - getSimpleName().length() - 1;
        return outer > 0 && name.charAt(outer) == '$'
                ? resolve(name.substring(0, outer)).getCanonicalName() + "." + getSimpleName()
                : name;
    }

    /** Returns the flags that {@link Modifier} decodes. */
    int getModifiers();

    /** Tells whether the class file could not be found. */
    boolean isMissing();

    /** Tells whether this is a primitive type or {@code void}. */
    boolean isPrimitive();

    /** Tells whether this is an interface or an abstract class. */
    boolean isAbstract();

    /** Tells whether this is an anonymous, a local or a non-static member class. */
    boolean isInner();

    /**
     * Tells whether the release in use treats this class as a collection type, such as {@code List}. It is false for an
     * array.
     *
     * @since 1.1
     */
    boolean isContainer();

    /** Returns the type of an array's elements. */
    Optional<ClassInfo> getComponentType();

    /** Returns the superclass; none for {@code Object}, interfaces, arrays and primitive types. */
    Optional<ClassInfo> getSuperclass();

    /** Returns every supertype: the superclasses, nearest first, and then the interfaces. */
    List<ClassInfo> getSupertypes();

    /**
     * Returns the interfaces that this type itself names, without those that it only inherits.
     *
     * @since 1.2
     */
    List<ClassInfo> getInterfaces();

    /** Tells whether this is the named type or one of its subtypes, as far as the available class files show. */
    boolean isSubtypeOf(String type);

    /**
     * Returns the missing types among this class and its supertypes, except those that a factory lists in its
     * {@code getKnownTypes()}. If there are any, the class may have methods and supertypes that cannot be seen.
     */
    List<ClassInfo> getMissingTypes();

    /**
     * Returns the methods of any visibility that this class declares or inherits, sorted by name, with their generic
     * types resolved for this class. Left out are synthetic, bridge and overridden methods, static ones that are not
     * public, and those that {@code Object} declares.
     */
    List<MethodInfo> getMethods();

    /** Returns the declared constructors. Those of an inner class begin with the enclosing instance. */
    List<MethodInfo> getConstructors();

    /** Returns the fields of this class and then of its superclasses, without the synthetic ones. */
    List<FieldInfo> getFields();

    /** Returns the source file and the first line in it that has code, where the class file has them. */
    Optional<SourceLocation> getLocation();

    /**
     * Returns the UTF-8 text of a file that stands beside the class file and is named after the class.
     *
     * @param suffix what follows the class's name, such as {@code .layout.xml}; it must end in {@code .xml},
     *     {@code .json}, {@code .txt} or {@code .properties}
     */
    Optional<String> getResource(String suffix);

    /** Returns the class that this one would link to under the given binary name, which may be missing. */
    ClassInfo resolve(String className);
}
