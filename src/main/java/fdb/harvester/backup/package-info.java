/** All data in one file that either database can load. */
@NullMarked
package fdb.harvester.backup;

import org.jspecify.annotations.NullMarked;
