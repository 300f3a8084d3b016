/** What data centres see and have: their accounts, the check of a stored record, and the yearly report. */
@NullMarked
package fdb.harvester.centres;

import org.jspecify.annotations.NullMarked;
