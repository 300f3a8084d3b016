/** A study as its records make it: whether to publish or to ask, publishing, and passing it from one record to another. */
@NullMarked
package fdb.harvester.staging.studies;

import org.jspecify.annotations.NullMarked;
