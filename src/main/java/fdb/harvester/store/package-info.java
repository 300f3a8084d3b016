/** The connection to H2 or PostgreSQL, migrations, locks, and documents that are written once. */
@NullMarked
package fdb.harvester.store;

import org.jspecify.annotations.NullMarked;
