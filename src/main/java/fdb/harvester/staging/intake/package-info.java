/** Taking harvested records in. */
@NullMarked
package fdb.harvester.staging.intake;

import org.jspecify.annotations.NullMarked;
