/** Telling which studies may be the same although their titles differ. */
@NullMarked
package fdb.harvester.catalogue.similar;

import org.jspecify.annotations.NullMarked;
