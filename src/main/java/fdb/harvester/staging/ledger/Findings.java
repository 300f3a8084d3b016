package fdb.harvester.staging.ledger;

import fdb.harvester.catalogue.MatchKeys;
import fdb.harvester.metadata.Field;
import fdb.harvester.staging.Finding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes one {@link Finding} from another. These are not methods of the finding, which other packages only read. */
public final class Findings {

    /** Of a record that perform has never looked at. */
    static final Finding NONE = new Finding(null, null, null, null, null, List.of(), null, MatchKeys.NONE, null, null);

    private Findings() {}

    /** Keeps only what names the record in a list. */
    static Finding nameOnly(Finding of) {
        return new Finding(
                of.performedAt(),
                of.format(),
                of.doi(),
                of.title(),
                of.agent(),
                List.of(),
                null,
                MatchKeys.NONE,
                null,
                null);
    }

    public static Finding withdrawing(Finding of, Finding.Withdrawal reason) {
        return new Finding(
                of.performedAt(),
                of.format(),
                of.doi(),
                of.title(),
                of.agent(),
                List.of(),
                null,
                MatchKeys.NONE,
                null,
                reason);
    }

    public static Finding withDescription(Finding of, @Nullable Long descriptionId) {
        return new Finding(
                of.performedAt(),
                of.format(),
                of.doi(),
                of.title(),
                of.agent(),
                of.missing(),
                descriptionId,
                of.keys(),
                of.cause(),
                of.withdrawal());
    }

    public static Finding named(Finding of, @Nullable String doi, @Nullable String title) {
        return new Finding(
                of.performedAt(),
                of.format(),
                doi,
                title,
                of.agent(),
                of.missing(),
                of.descriptionId(),
                of.keys(),
                of.cause(),
                of.withdrawal());
    }

    public static Finding lacking(Finding of, List<Field> missing) {
        return new Finding(
                of.performedAt(),
                of.format(),
                of.doi(),
                of.title(),
                of.agent(),
                missing,
                of.descriptionId(),
                of.keys(),
                of.cause(),
                of.withdrawal());
    }
}
