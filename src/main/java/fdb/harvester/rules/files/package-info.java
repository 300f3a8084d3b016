/** Reads terms from tables and from SKOS. */
@NullMarked
package fdb.harvester.rules.files;

import org.jspecify.annotations.NullMarked;
