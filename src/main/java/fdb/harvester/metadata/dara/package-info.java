/** The reader of da|ra 3 and 4. */
@NullMarked
package fdb.harvester.metadata.dara;

import org.jspecify.annotations.NullMarked;
