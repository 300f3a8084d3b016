/** The pages of datasets and variables, and the search for variables. */
@NullMarked
package fdb.harvester.portal.variables;

import org.jspecify.annotations.NullMarked;
