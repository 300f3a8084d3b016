/** Clients for resolving and creating Handles, by the Handle and ePIC APIs. No Spring, no database. */
@NullMarked
package fdb.harvester.handle;

import org.jspecify.annotations.NullMarked;
