/** The {@code harvester.*} settings, and the clock. */
@NullMarked
package fdb.harvester.settings;

import org.jspecify.annotations.NullMarked;
