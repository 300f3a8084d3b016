/** A data centre's own pages, which curators see too. */
@NullMarked
package fdb.harvester.desk.centre;

import org.jspecify.annotations.NullMarked;
