/** Shows stored rich text as plain text, and carries a curator's changes to that text back without touching the rest. */
@NullMarked
package fdb.harvester.catalogue.prose;

import org.jspecify.annotations.NullMarked;
