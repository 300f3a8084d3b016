/** The page on which anyone can check a record. */
@NullMarked
package fdb.harvester.portal.check;

import org.jspecify.annotations.NullMarked;
