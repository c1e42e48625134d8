/** The factory, which nobody else needs to see. */
@NullMarked
package examples.sensitive.internal;

import org.jspecify.annotations.NullMarked;
