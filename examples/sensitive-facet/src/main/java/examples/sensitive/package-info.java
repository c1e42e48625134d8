/** An annotation and its facet, for domains and clients to use. */
@NullMarked
package examples.sensitive;

import org.jspecify.annotations.NullMarked;
