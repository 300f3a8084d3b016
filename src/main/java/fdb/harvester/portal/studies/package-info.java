/** The page of a study, and the files that go with it. */
@NullMarked
package fdb.harvester.portal.studies;

import org.jspecify.annotations.NullMarked;
