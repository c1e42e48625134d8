/**
 * Writes a model and its verdict for people and for tools. Equal input gives equal output, except for the elapsed time
 * that a report states. Text from the domain is escaped in every format.
 *
 * <p>Nothing takes or returns null, nothing closes the writer that it is given, and any thread may call anything.
 */
@Export
@Version("1.2.0")
@NullMarked
package metamodel.export;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
