/** A study as reference managers and search engines want it. */
@NullMarked
package fdb.harvester.portal.citations;

import org.jspecify.annotations.NullMarked;
