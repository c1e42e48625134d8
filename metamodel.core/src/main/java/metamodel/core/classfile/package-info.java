/** Parses class files into immutable values that refer to other classes by name alone. */
@NullMarked
package metamodel.core.classfile;

import org.jspecify.annotations.NullMarked;
