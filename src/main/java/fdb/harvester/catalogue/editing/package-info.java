/** Turns what a curator has typed into a box or a row of the form into values. */
@NullMarked
package fdb.harvester.catalogue.editing;

import org.jspecify.annotations.NullMarked;
