package fdb.harvester.harvest;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import fdb.harvester.coreset.CheckResult;
import fdb.harvester.sources.Source;
import fdb.harvester.tables.Place;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What became of one record of a delivered file.
 *
 * @param refusal why it was not staged; null if it was, or was there already
 */
public record Receipt(CheckResult check, @Nullable Message refusal) {
    /** The keys of a {@code check} line, and whether the record was taken. */
    public record Line(@JsonUnwrapped CheckResult.Line check, boolean accepted) {}

    public Line line(@Nullable String file) {
        return new Line((refusal == null ? check : check.warning(refusal)).line(file), refusal == null);
    }

    public boolean isInOrder() {
        return refusal == null && check.passes();
    }

    /** Of a record that was refused: why, and in which row. */
    public Message placedRefusal() {
        Place place = check.place();
        return place == null ? requireNonNull(refusal) : place.before(requireNonNull(refusal));
    }

    /** @throws Refusal if not one record was taken */
    public static Message summary(Source source, List<Receipt> receipts) {
        long taken =
                receipts.stream().filter(receipt -> receipt.refusal() == null).count();
        if (taken == 0) {
            throw new Refusal(receipts.get(0).placedRefusal());
        }
        return Message.of("deed.delivered", source.publicName(), taken, receipts.size());
    }
}
