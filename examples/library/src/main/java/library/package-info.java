/** A lending library, written as any Isis domain is. */
@DomainPackage
@NullMarked
package library;

import metamodel.api.DomainPackage;
import org.jspecify.annotations.NullMarked;
