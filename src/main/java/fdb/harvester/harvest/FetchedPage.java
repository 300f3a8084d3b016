package fdb.harvester.harvest;

import fdb.harvester.bytes.Compression;
import fdb.harvester.oai.OaiClient;
import fdb.harvester.oai.OaiPage;
import fdb.harvester.staging.Arrival;
import java.util.List;

/** A page with all that can be worked out about it before the database is touched. */
record FetchedPage(OaiClient.Response response, List<Arrival> arrivals) {

    /** @param likelyStored whether its records are expected to be new */
    static FetchedPage of(OaiClient.Response response, boolean likelyStored) {
        return new FetchedPage(
                response,
                response.page().records().stream()
                        .map(record -> Arrival.of(record, likelyStored))
                        .toList());
    }

    OaiPage page() {
        return response.page();
    }

    byte[] packed() {
        return Compression.pack(response.reply().body());
    }
}
