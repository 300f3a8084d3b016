/** What the portal has beside its studies: its look, its own pages, and what crawlers ask for. */
@NullMarked
package fdb.harvester.portal.site;

import org.jspecify.annotations.NullMarked;
