package metamodel.api.classfile;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.osgi.annotation.versioning.ProviderType;

/**
 * An annotation as it was written. An attribute that was left at its default is absent, so that the answer is the same
 * whether or not the annotation's own class file can be found. An attribute is also absent if it does not have the type
 * that the method asks for.
 */
@ProviderType
public interface AnnotationInfo {
    /** Returns the binary name of the annotation type, as the class file has it. */
    String getTypeName();

    /** Returns a string that is not empty, or the name of an enum constant. */
    Optional<String> getString(String attribute);

    /** Returns an {@code int}. */
    Optional<Integer> getInt(String attribute);

    /** Returns a {@code boolean}. */
    Optional<Boolean> getBoolean(String attribute);

    /** Returns a class. */
    Optional<ClassInfo> getClass(String attribute);

    /** Returns an array of strings or enum constants, or a single one as a list. */
    List<String> getStrings(String attribute);

    /** Returns an array of classes, or a single one as a list. */
    List<ClassInfo> getClasses(String attribute);

    /** Returns an array of annotations, or a single one as a list. */
    List<AnnotationInfo> getAnnotations(String attribute);

    /**
     * Returns the strings, enum constants, numbers, booleans and class names among the attributes, as text and sorted
     * by attribute. Arrays and nested annotations are left out.
     */
    SortedMap<String, String> getSimpleValues();

    /**
     * Returns an attribute of any type. Unlike the other methods, this falls back on the attribute's default if the
     * annotation's class file can be found.
     *
     * @param type the wrapper of a primitive type, {@code String} for a string or the name of an enum constant,
     *     {@code ClassInfo} or {@code AnnotationInfo}
     * @since 1.1
     */
    <T> Optional<T> getValue(String attribute, Class<T> type);

    /**
     * Does the same as {@link #getValue} for the elements of an array.
     *
     * @since 1.1
     */
    <T> List<T> getValues(String attribute, Class<T> type);
}
