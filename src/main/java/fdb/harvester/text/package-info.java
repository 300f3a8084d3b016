/** Sentences for people, kept as key and arguments so that they can be shown in German or English. */
@NullMarked
package fdb.harvester.text;

import org.jspecify.annotations.NullMarked;
