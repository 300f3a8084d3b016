/** The curators' pages under /admin. */
@NullMarked
package fdb.harvester.desk;

import org.jspecify.annotations.NullMarked;
