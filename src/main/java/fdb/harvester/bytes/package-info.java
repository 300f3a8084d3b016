/** Input of bounded size, and its decoding to characters. */
@NullMarked
package fdb.harvester.bytes;

import org.jspecify.annotations.NullMarked;
