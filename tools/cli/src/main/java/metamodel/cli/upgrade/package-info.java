/** Works out what an application must change for a later release of its framework. The command line and the Maven plugin share it. */
@NullMarked
package metamodel.cli.upgrade;

import org.jspecify.annotations.NullMarked;
