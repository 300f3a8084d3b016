/** The search for studies, its facets and directories, and its hits as files. */
@NullMarked
package fdb.harvester.portal.search;

import org.jspecify.annotations.NullMarked;
