/** Turns text into the words and word parts that the index and the highlighter compare. */
@NullMarked
package fdb.harvester.search.words;

import org.jspecify.annotations.NullMarked;
