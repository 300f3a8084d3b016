/** The readers of DDI Codebook and DDI Lifecycle. */
@NullMarked
package fdb.harvester.metadata.ddi;

import org.jspecify.annotations.NullMarked;
