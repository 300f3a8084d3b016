/** The formats in which we give a study out, and the tree of XML that they are built as. */
@NullMarked
package fdb.harvester.provider.formats;

import org.jspecify.annotations.NullMarked;
