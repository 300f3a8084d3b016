/** The files that people check and deliver. Tables and DataCite JSON become XML here, so that all that follows knows one kind of payload. */
@NullMarked
package fdb.harvester.files;

import org.jspecify.annotations.NullMarked;
