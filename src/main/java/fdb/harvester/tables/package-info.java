/** Tables as people save them, as CSV or XLSX. */
@NullMarked
package fdb.harvester.tables;

import org.jspecify.annotations.NullMarked;
