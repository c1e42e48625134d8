/**
 * Runs a build on threads of its own, so that an extension which throws or hangs can harm only that build, and keeps
 * the results that the next build can use again.
 */
@NullMarked
package metamodel.core.work;

import org.jspecify.annotations.NullMarked;
