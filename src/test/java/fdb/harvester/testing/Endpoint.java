package fdb.harvester.testing;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A well-behaved OAI-PMH endpoint until a test says otherwise. It ignores {@code from}; a token is an offset. */
public final class Endpoint extends Loopback {

    public static final String DAY_ONE = "2025-01-01T10:00:00Z";
    public static final String DAY_TWO = "2025-01-02T10:00:00Z";
    public static final String DAY_THREE = "2025-01-03T10:00:00Z";
    public static final String RESPONSE_DATE = "2025-06-15T12:00:00Z";

    public volatile int pageSize = 2;
    private final Map<String, String> records = Collections.synchronizedMap(new LinkedHashMap<>());

    public static String record(String id, String datestamp, Object payload, String... sets) {
        String header = "<identifier>" + id + "</identifier><datestamp>" + datestamp + "</datestamp>"
                + Arrays.stream(sets)
                        .map(set -> "<setSpec>" + set + "</setSpec>")
                        .collect(joining());
        return payload == null
                ? "<record><header status=\"deleted\">" + header + "</header></record>"
                : "<record><header>" + header + "</header><metadata>" + payload + "</metadata></record>";
    }

    public static String envelope(String content) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<OAI-PMH xmlns=\"http://www.openarchives.org/OAI/2.0/\"><responseDate>"
                + RESPONSE_DATE + "</responseDate><request>x</request>" + content + "</OAI-PMH>";
    }

    public static String list(String content) {
        return envelope("<ListRecords>" + content + "</ListRecords>");
    }

    public static Answer error(String code) {
        return answer(200, envelope("<error code=\"" + code + "\"/>"));
    }

    /** The records r1 to rN, complete and in set 138. */
    public Endpoint withStudies(int count) {
        IntStream.rangeClosed(1, count).forEach(number -> put("r" + number, DAY_ONE, Dara.study(number)));
        return this;
    }

    /** @param payload null for a deleted record */
    public void put(String id, String datestamp, Object payload) {
        putRaw(id, record(id, datestamp, payload, "138"));
    }

    public void putRaw(String key, String xml) {
        records.put(key, xml);
    }

    public void remove(String id) {
        records.remove(id);
    }

    public String page(Request request) {
        return page(request.token().isEmpty() ? 0 : Integer.parseInt(request.token()));
    }

    public String page(int offset) {
        List<String> all = List.copyOf(records.values());
        int end = Math.min(all.size(), offset + pageSize);
        return list(String.join("\n", all.subList(offset, end)) + "<resumptionToken completeListSize=\"" + all.size()
                + "\">" + (end < all.size() ? end : "") + "</resumptionToken>");
    }

    /** Has every page pass through a change. */
    public void rewrite(UnaryOperator<String> change) {
        on(request -> request.argument("verb").equals("ListRecords") ? answer(200, change.apply(page(request))) : null);
    }

    public List<Request> listRequests() {
        return requests.stream()
                .filter(request -> request.argument("verb").equals("ListRecords"))
                .toList();
    }

    @Override
    protected Answer usual(Request request) {
        return switch (request.argument("verb")) {
            case "Identify" ->
                answer(
                        200,
                        envelope(
                                "<Identify><repositoryName>Test endpoint</repositoryName><earliestDatestamp>2030-01-01</earliestDatestamp><granularity>YYYY-MM-DDThh:mm:ssZ</granularity></Identify>"));
            case "ListMetadataFormats" ->
                answer(
                        200,
                        envelope(
                                "<ListMetadataFormats><metadataFormat><metadataPrefix>dara</metadataPrefix></metadataFormat></ListMetadataFormats>"));
            case "ListSets" -> error("noSetHierarchy");
            case "GetRecord" ->
                records.containsKey(request.argument("identifier"))
                        ? answer(
                                200,
                                envelope("<GetRecord>" + records.get(request.argument("identifier")) + "</GetRecord>"))
                        : error("idDoesNotExist");
            default -> records.isEmpty() ? error("noRecordsMatch") : answer(200, page(request));
        };
    }
}
