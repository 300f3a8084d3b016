/** What curators work through: records, their cases, and studies. */
@NullMarked
package fdb.harvester.desk.review;

import org.jspecify.annotations.NullMarked;
