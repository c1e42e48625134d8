/** What the tests of the built-in conventions share. */
@NullMarked
package metamodel.support;

import org.jspecify.annotations.NullMarked;
