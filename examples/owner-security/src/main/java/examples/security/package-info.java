/** Security for each instance. */
@NullMarked
package examples.security;

import org.jspecify.annotations.NullMarked;
