package fdb.harvester.benchmark;

import io.gdcc.xoai.serviceprovider.ServiceProvider;
import io.gdcc.xoai.serviceprovider.client.OAIClient;
import io.gdcc.xoai.serviceprovider.model.Context;
import io.gdcc.xoai.serviceprovider.parameters.ListRecordsParameters;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/** XOAI's client at its fastest: it leaves the metadata unparsed, and merely writes it to a file. */
public final class XoaiPeer {

    private XoaiPeer() {}

    public static void main(String[] urlAndFile) throws Exception {
        Context context = new Context()
                .withOAIClient(OAIClient.newBuilder().withBaseUrl(urlAndFile[0]).build())
                .withSaveUnparsedMetadata();
        int count = 0;
        try (Writer out = Files.newBufferedWriter(Path.of(urlAndFile[1]))) {
            for (var records = new ServiceProvider(context)
                            .listRecords(ListRecordsParameters.request().withMetadataPrefix("dara"));
                    records.hasNext();
                    count++) {
                out.write(records.next().getMetadata().asUnparsedString());
            }
        }
        System.out.println(count);
    }
}
