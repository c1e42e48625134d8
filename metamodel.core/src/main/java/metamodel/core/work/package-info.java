/** Runs a build on threads of its own, so that no extension can take more than that build down. */
@NullMarked
package metamodel.core.work;

import org.jspecify.annotations.NullMarked;
