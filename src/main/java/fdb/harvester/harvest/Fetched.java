package fdb.harvester.harvest;

import fdb.harvester.bytes.Compression;
import fdb.harvester.oai.OaiClient;
import fdb.harvester.oai.OaiPage;
import fdb.harvester.staging.Arrival;
import java.util.List;

/** A page with all that can be worked out about it before the database is touched. */
record Fetched(OaiClient.Response response, List<Arrival> arrivals) {

    static Fetched of(OaiClient.Response response) {
        return new Fetched(
                response, response.page().records().stream().map(Arrival::of).toList());
    }

    OaiPage page() {
        return response.page();
    }

    byte[] packed() {
        return Compression.pack(response.reply().body());
    }
}
