package fdb.harvester.harvest;

import fdb.harvester.bytes.Compression;
import fdb.harvester.oai.OaiClient;
import fdb.harvester.oai.OaiPage;
import fdb.harvester.staging.Arrival;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.springframework.util.function.SingletonSupplier;

/**
 * A page with all that can be worked out about it before the database is touched.
 *
 * @param packed gives the response as it is stored
 */
record FetchedPage(OaiClient.Response response, List<Arrival> arrivals, Supplier<byte[]> packed) {
    /** @param likelyStored whether its records are expected to be new; it is then packed at once */
    static FetchedPage of(OaiClient.Response response, boolean likelyStored, UnaryOperator<byte[]> recordPacker) {
        Supplier<byte[]> packing = () -> Compression.pack(response.reply().body());
        return new FetchedPage(
                response,
                response.page().records().stream()
                        .map(record -> Arrival.of(record, likelyStored, recordPacker))
                        .toList(),
                likelyStored ? SingletonSupplier.of(packing.get()) : packing);
    }

    OaiPage page() {
        return response.page();
    }
}
