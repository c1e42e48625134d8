/**
 * Read-only views of class files, with inheritance, generics, bridge methods and meta-annotations worked out.
 *
 * <p>No view loads a class. All are safe to use from any thread, and their lists cannot be modified. Class names are
 * binary names, such as {@code library.Book$Copy}. A name that is passed in is first translated to the name that the
 * programming model in use has for that class, so that one factory serves {@code javax.inject.Named} and
 * {@code jakarta.inject.Named}.
 */
@Export
@Version("1.2.0")
@NullMarked
package metamodel.api.classfile;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
