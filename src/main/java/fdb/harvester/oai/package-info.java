/** OAI-PMH client: requests, retries, and splitting a page into records. No Spring, no database. */
@NullMarked
package fdb.harvester.oai;

import org.jspecify.annotations.NullMarked;
