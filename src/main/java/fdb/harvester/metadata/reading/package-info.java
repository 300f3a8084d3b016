/** What the readers of all formats share: how names, references and languages are put together. */
@NullMarked
package fdb.harvester.metadata.reading;

import org.jspecify.annotations.NullMarked;
