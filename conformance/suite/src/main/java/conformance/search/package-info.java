/** The differential search: generates small domains, and compares our verdict on each with that of a real framework. */
@NullMarked
package conformance.search;

import org.jspecify.annotations.NullMarked;
