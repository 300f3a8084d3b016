/** Reading variable lists, in each of their formats. */
@NullMarked
package fdb.harvester.variables.lists;

import org.jspecify.annotations.NullMarked;
