/** Sorting and searching the staging store for the desk. */
@NullMarked
package fdb.harvester.staging.lists;

import org.jspecify.annotations.NullMarked;
