/** Recording what curators decide. */
@NullMarked
package fdb.harvester.staging.decisions;

import org.jspecify.annotations.NullMarked;
