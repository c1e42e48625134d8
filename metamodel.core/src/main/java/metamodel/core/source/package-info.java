/** Finds class files in jars, folders, bundles and the JDK, and decides which one a name stands for. */
@NullMarked
package metamodel.core.source;

import org.jspecify.annotations.NullMarked;
