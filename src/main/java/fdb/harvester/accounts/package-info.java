/** Who may do what, and who did what. */
@NullMarked
package fdb.harvester.accounts;

import org.jspecify.annotations.NullMarked;
