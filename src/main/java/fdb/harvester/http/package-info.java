/** HTTP requests that are bounded in time and size. No Spring, no database. */
@NullMarked
package fdb.harvester.http;

import org.jspecify.annotations.NullMarked;
