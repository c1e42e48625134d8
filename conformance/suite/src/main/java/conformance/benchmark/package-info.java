/** Times this runtime beside the real frameworks. */
@NullMarked
package conformance.benchmark;

import org.jspecify.annotations.NullMarked;
