/** Published studies, their revisions, and curators' edits. */
@NullMarked
package fdb.harvester.catalogue;

import org.jspecify.annotations.NullMarked;
