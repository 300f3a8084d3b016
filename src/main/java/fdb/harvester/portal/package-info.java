/** The public pages and the JSON API. */
@NullMarked
package fdb.harvester.portal;

import org.jspecify.annotations.NullMarked;
