/** A clinic, written as any Causeway application is. {@link clinic.Patient} has a fault on purpose. */
@NullMarked
package clinic;

import org.jspecify.annotations.NullMarked;
