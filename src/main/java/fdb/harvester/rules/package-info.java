/** What a network has laid down for itself: vocabularies, profiles, each source's defaults and filters, and its own words and look. */
@NullMarked
package fdb.harvester.rules;

import org.jspecify.annotations.NullMarked;
