/** The endpoints that are harvested, and the publication agents behind their records. */
@NullMarked
package fdb.harvester.sources;

import org.jspecify.annotations.NullMarked;
