/** Runs a build on threads of its own, so that an extension which throws or hangs can harm only that build. */
@NullMarked
package metamodel.core.work;

import org.jspecify.annotations.NullMarked;
