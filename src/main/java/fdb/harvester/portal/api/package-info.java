/** The JSON interfaces. */
@NullMarked
package fdb.harvester.portal.api;

import org.jspecify.annotations.NullMarked;
