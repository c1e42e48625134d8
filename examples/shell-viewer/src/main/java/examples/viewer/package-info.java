/** A viewer for any domain, in the shell. */
@NullMarked
package examples.viewer;

import org.jspecify.annotations.NullMarked;
