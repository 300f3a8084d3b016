/** Profiles and vocabularies: a description in, findings out. No Spring. */
@NullMarked
package fdb.harvester.coreset;

import org.jspecify.annotations.NullMarked;
