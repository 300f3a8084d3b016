/** The steps of perform: reading records, giving verdicts, settling twins and guarding against mass withdrawals. */
@NullMarked
package fdb.harvester.staging.judging;

import org.jspecify.annotations.NullMarked;
