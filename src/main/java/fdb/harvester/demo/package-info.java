/** The demo's stand-ins for other people's servers, and the story that it opens with. */
@NullMarked
package fdb.harvester.demo;

import org.jspecify.annotations.NullMarked;
