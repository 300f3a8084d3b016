/** do-jobs: walking a source's list, watermarks, resuming, and the pages as they were received. */
@NullMarked
package fdb.harvester.harvest;

import org.jspecify.annotations.NullMarked;
