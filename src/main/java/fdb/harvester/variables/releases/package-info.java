/** Working out what a new list changes in a release. */
@NullMarked
package fdb.harvester.variables.releases;

import org.jspecify.annotations.NullMarked;
