/** The account of a study, and one reader for each format that it can come in. No Spring. */
@NullMarked
package fdb.harvester.metadata;

import org.jspecify.annotations.NullMarked;
