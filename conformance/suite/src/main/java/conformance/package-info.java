/**
 * Builds domains, asks the real frameworks and this runtime about them, and compares. It runs in the checkout's root.
 */
@NullMarked
package conformance;

import org.jspecify.annotations.NullMarked;
