/** The pages on which an admin sets the network's own terms, profiles, defaults, filters, words and look. */
@NullMarked
package fdb.harvester.desk.rules;

import org.jspecify.annotations.NullMarked;
