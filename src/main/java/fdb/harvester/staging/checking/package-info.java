/** The steps of perform: reading records, giving verdicts, settling twins and guarding against mass withdrawals. */
@NullMarked
package fdb.harvester.staging.checking;

import org.jspecify.annotations.NullMarked;
