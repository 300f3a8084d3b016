/** What is known about each record: what its source says, what we found and what curators decided, and the state that follows. */
@NullMarked
package fdb.harvester.staging.ledger;

import org.jspecify.annotations.NullMarked;
