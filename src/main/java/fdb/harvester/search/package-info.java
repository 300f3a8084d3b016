/** The Lucene index, derived from the catalogue, and searching it. */
@NullMarked
package fdb.harvester.search;

import org.jspecify.annotations.NullMarked;
