package fdb.harvester.demo;

import static java.util.stream.Collectors.joining;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import fdb.harvester.oai.Granularity;
import fdb.harvester.text.Plain;
import java.io.IOException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Serves a folder of oai-samples as an OAI-PMH endpoint, in pages of 50. */
final class SampleEndpoint implements HttpHandler {

    private static final int PAGE_SIZE = 50;
    private static final Pattern RECORD = Pattern.compile(
            "(?s)<record>.*?<identifier>(.*?)</identifier>\\s*<datestamp>(.*?)</datestamp>.*?</record>");
    private static final Pattern SET = Pattern.compile("<setSpec>(.*?)</setSpec>");

    private final String prefix;
    private final Map<String, Sample> records = new LinkedHashMap<>();

    /** @param datestamp as it is served: the time at which the record was loaded if it is an update */
    private record Sample(String datestamp, String xml) {}

    SampleEndpoint(String prefix, String folder) {
        this.prefix = prefix;
        load(folder, false);
    }

    /** From now on these records replace the ones with their identifiers. */
    void update(String folder) {
        load(folder, true);
    }

    private synchronized void load(String folder, boolean asUpdate) {
        String now = Granularity.SECONDS.format(Instant.now());
        for (String page : Stream.iterate(1, number -> number + 1)
                .map(number -> Samples.text(folder + "/page-" + number + ".xml"))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList()) {
            RECORD.matcher(page).results().forEach(record -> {
                String datestamp = asUpdate ? now : record.group(2);
                records.put(
                        record.group(1), new Sample(datestamp, record.group().replace(record.group(2), datestamp)));
            });
        }
    }

    @Override
    public synchronized void handle(HttpExchange exchange) throws IOException {
        UnaryOperator<String> argument = name -> Samples.argument(exchange, name);
        String body = switch (argument.apply("verb")) {
            case "Identify" ->
                "<Identify><repositoryName>Made-up samples</repositoryName><granularity>YYYY-MM-DDThh:mm:ssZ</granularity></Identify>";
            case "ListMetadataFormats" ->
                "<ListMetadataFormats><metadataFormat><metadataPrefix>" + prefix
                        + "</metadataPrefix></metadataFormat></ListMetadataFormats>";
            case "ListSets" ->
                records.values().stream()
                        .flatMap(sample -> SET.matcher(sample.xml()).results())
                        .map(set -> "<set>" + set.group() + "</set>")
                        .distinct()
                        .collect(joining("", "<ListSets>", "</ListSets>"));
            case "GetRecord" ->
                Optional.ofNullable(records.get(argument.apply("identifier")))
                        .map(sample -> "<GetRecord>" + sample.xml() + "</GetRecord>")
                        .orElse("<error code=\"idDoesNotExist\"/>");
            case "ListRecords" -> list(argument);
            default -> "<error code=\"badVerb\"/>";
        };
        Samples.answer(
                exchange,
                200,
                "text/xml",
                "<OAI-PMH xmlns=\"http://www.openarchives.org/OAI/2.0/\"><responseDate>"
                        + Granularity.SECONDS.format(Instant.now()) + "</responseDate><request/>" + body
                        + "</OAI-PMH>");
    }

    private String list(UnaryOperator<String> argument) {
        String token = argument.apply("resumptionToken");
        Matcher position = Pattern.compile("(\\d{1,9}),([^,]*),(.*)")
                .matcher(token.isEmpty() ? "0," + argument.apply("from") + "," + argument.apply("set") : token);
        if (!position.matches()) {
            return "<error code=\"badResumptionToken\"/>";
        }
        if (token.isEmpty() && !argument.apply("metadataPrefix").equals(prefix)) {
            return "<error code=\"cannotDisseminateFormat\"/>";
        }
        int start = Integer.parseInt(position.group(1));
        String set = position.group(3).replaceFirst("~.*", "");
        List<Sample> matching = records.values().stream()
                .filter(sample -> sample.datestamp().compareTo(position.group(2)) >= 0
                        && (set.isEmpty() || sample.xml().contains("<setSpec>" + set + "</setSpec>")))
                .toList();
        if (start >= matching.size()) {
            return "<error code=\"noRecordsMatch\"/>";
        }
        String next = start + PAGE_SIZE < matching.size()
                ? Plain.escaped((start + PAGE_SIZE) + "," + position.group(2) + "," + set)
                : "";
        return matching.stream()
                .skip(start)
                .limit(PAGE_SIZE)
                .map(Sample::xml)
                .collect(joining(
                        "\n",
                        "<ListRecords>\n",
                        "\n<resumptionToken completeListSize=\"" + matching.size() + "\">" + next
                                + "</resumptionToken></ListRecords>"));
    }
}
