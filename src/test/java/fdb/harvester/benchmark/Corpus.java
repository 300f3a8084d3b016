package fdb.harvester.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import fdb.harvester.coreset.Term;
import fdb.harvester.coreset.Vocabulary;
import fdb.harvester.metadata.Field;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.testing.Loopback;
import io.gdcc.xoai.model.oaipmh.Request;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Generated da|ra records of about 6 KB in pages of 50, served from a file so that serving them costs next to nothing. A seventh have entities and a tenth a link, as the public samples do. Those have no lists, but one archive has a list in each record, so a quarter have one here. */
final class Corpus extends Loopback {

    private static final int PAGE_SIZE = 50;

    final List<String> words;
    private final Path file = Files.createTempFile("corpus", ".xml");
    private final FileChannel pages = FileChannel.open(
            file, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE);
    private final List<Long> offsets = new ArrayList<>(List.of(0L));

    Corpus(int records) throws IOException {
        String samples = Files.readString(Path.of("oai-samples/dara/page-1.xml"))
                + Files.readString(Path.of("oai-samples/dara/page-2.xml"));
        List<String> simple = Pattern.compile("\\p{L}{3,}")
                .matcher(samples.replaceAll("<[^>]*>", " "))
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList();
        Random compounding = new Random(1);
        words = Stream.concat(
                        simple.stream(),
                        Stream.generate(() -> simple.get(compounding.nextInt(simple.size()))
                                        + simple.get(compounding.nextInt(simple.size()))
                                                .toLowerCase(Locale.ROOT))
                                .limit(30_000))
                .toList();
        for (int first = 0; first < records; first += PAGE_SIZE) {
            String token = first + PAGE_SIZE < records ? String.valueOf(offsets.size()) : "";
            String page = IntStream.range(first, Math.min(records, first + PAGE_SIZE))
                    .parallel()
                    .mapToObj(number -> record(number))
                    .collect(joining("\n"));
            pages.write(UTF_8.encode(Endpoint.list(
                    page + "<resumptionToken completeListSize=\"" + records + "\">" + token + "</resumptionToken>")));
            offsets.add(pages.size());
        }
    }

    long bytes() {
        return offsets.get(offsets.size() - 1);
    }

    /** A few words are common and most are rare, as in real text. */
    String text(Random random, int length) {
        return random.doubles(length)
                .mapToObj(draw -> words.get((int) Math.pow(words.size(), draw) - 1))
                .collect(joining(" "));
    }

    private String record(int number) {
        Random random = new Random(number * 7919L);
        List<Term> units = Vocabulary.of(Field.UNIT).orElseThrow().terms();
        BiFunction<String, IntFunction<String>, String> both =
                (element, content) -> "<" + element + "><language>de</language>" + content.apply(0) + "</" + element
                        + ">\n<" + element + "><language>en</language>" + content.apply(1) + "</" + element + ">";
        // Neither identifiers nor DOIs arrive in their order. The factor is odd, so no two numbers get the same name.
        String name = Integer.toUnsignedString(number * 0x9E3779B1);
        Dara study = Dara.study(number)
                .doi("10.5072/study." + name)
                .note("Anmerkungen zum Datenpaket: " + text(random, 10) + " ### Erhebungseinheit: "
                        + units.get(random.nextInt(units.size())).german() + (number % 600 == 0 ? "; SuS" : ""))
                .with(
                        "title",
                        "<titles>"
                                + both.apply(
                                        "title",
                                        language -> "<titleName>" + text(random, 7) + " " + number + "</titleName>")
                                + "</titles>")
                .with(
                        "abstract",
                        "<descriptions>"
                                + both.apply(
                                        "description",
                                        language -> "<freetext><p>" + text(random, 20 + random.nextInt(60)) + "</p><p>"
                                                + text(random, 30)
                                                + (number % 7 == 0
                                                        ? " <strong>R&amp;D</strong> &amp;quot;p &lt; 0,05&amp;quot;"
                                                        : "")
                                                + (number % 10 == 0
                                                        ? " &lt;a href=\"https://example.org/" + number + "\"&gt;"
                                                                + text(random, 2) + "&lt;/a&gt;"
                                                        : "")
                                                + "</p>"
                                                + (number % 4 == 0
                                                        ? "<ul><li>"
                                                                + text(random, 4)
                                                                        .replace(" ", "</li><li>") + "</li></ul>"
                                                        : "")
                                                + "</freetext><descriptionType>Abstract</descriptionType>")
                                + "</descriptions>")
                .with(
                        "keywords",
                        "<freeKeywords>"
                                + both.apply(
                                        "freeKeyword",
                                        language -> "<keywords><keyword>"
                                                + text(random, 6).replace(" ", "</keyword><keyword>")
                                                + "</keyword></keywords>")
                                + "</freeKeywords>")
                .with(
                        "universe",
                        "<universes>"
                                + both.apply("universe", language -> "<sampled>" + text(random, 12) + "</sampled>")
                                + "</universes>")
                .with(
                        "creator",
                        IntStream.rangeClosed(0, random.nextInt(4))
                                .mapToObj(i -> "<creator><person><firstName>" + text(random, 1)
                                        + "</firstName><lastName>" + text(random, 1)
                                        + "</lastName><affiliation><affiliationName>" + text(random, 3)
                                        + "</affiliationName></affiliation></person></creator>")
                                .collect(joining("\n", "<creators>", "</creators>")))
                .with(
                        "publicationDate",
                        "<publicationDate><date>" + LocalDate.ofEpochDay(11_000 + random.nextInt(9000))
                                + "</date></publicationDate>");
        String xml = study.toString()
                .replace("<year>2019", "<year>" + (2010 + random.nextInt(10)))
                .replace("FDZ Muster", "FDZ " + random.nextInt(40));
        return Endpoint.record(
                "oai:dara.example.org:" + name,
                Instant.ofEpochSecond(1_400_000_000L + random.nextInt(300_000_000))
                        .toString(),
                xml,
                String.valueOf(random.nextInt(40)));
    }

    @Override
    protected Answer usual(Request request) {
        if (!request.argument("verb").equals("ListRecords")) {
            return Endpoint.error("badVerb");
        }
        int page = request.token().isEmpty() ? 0 : Integer.parseInt(request.token());
        return exchange -> {
            ByteBuffer body = ByteBuffer.allocate((int) (offsets.get(page + 1) - offsets.get(page)));
            pages.read(body, offsets.get(page));
            requests.clear();
            answer(200, body.array(), "Content-Type", "text/xml; charset=UTF-8").send(exchange);
        };
    }

    @Override
    public void close() {
        super.close();
        org.apache.lucene.util.IOUtils.closeWhileHandlingException(pages);
    }
}
