/** How tags and entities in a text are recognised and taken out. */
@NullMarked
package fdb.harvester.metadata.markup;

import org.jspecify.annotations.NullMarked;
