/** Access control that depends on who owns an object. */
@NullMarked
package examples.security;

import org.jspecify.annotations.NullMarked;
