/** The one XML parser set-up, with its limits, and the repair of common damage. */
@NullMarked
package fdb.harvester.xml;

import org.jspecify.annotations.NullMarked;
