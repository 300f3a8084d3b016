/** The ledger and the staging store: records and their states; perform, import and clean; curators' decisions. */
@NullMarked
package fdb.harvester.staging;

import org.jspecify.annotations.NullMarked;
