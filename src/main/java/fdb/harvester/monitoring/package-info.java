/** The harvester's own Prometheus metrics. */
@NullMarked
package fdb.harvester.monitoring;

import org.jspecify.annotations.NullMarked;
