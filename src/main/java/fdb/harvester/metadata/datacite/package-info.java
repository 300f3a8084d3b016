/** The readers of DataCite and of Dublin Core, in which DataCite repeats its own conventions. */
@NullMarked
package fdb.harvester.metadata.datacite;

import org.jspecify.annotations.NullMarked;
