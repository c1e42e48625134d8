/** A programming model of its own: every record is a view model, and its components are its properties. */
@NullMarked
package examples.records;

import org.jspecify.annotations.NullMarked;
