package fdb.harvester.provider.formats;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import fdb.harvester.variables.Dataset;
import fdb.harvester.variables.Fieldwork;
import fdb.harvester.variables.Listings;
import fdb.harvester.variables.Variable;
import fdb.harvester.variables.Words;
import fdb.harvester.xml.XmlWriter;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Adds a study's datasets and variables to its codebook, one variable at a time, so that their number does not matter. */
public final class DdiVariables {
    private static final Set<String> STATISTICS = Set.of("mean", "medn", "mode", "vald", "invd", "min", "max", "stdev");

    /** One end of a range of missing codes, as {@link Fieldwork} words it. */
    private static final Pattern LIMIT = Pattern.compile("([≥>≤<]) ([^,]++)");

    private static final Map<String, String> LIMITS =
            Map.of("≥", "min", ">", "minExclusive", "≤", "max", "<", "maxExclusive");

    private DdiVariables() {}

    public static void write(
            XmlWriter out, Node codeBook, List<Listings.DatasetSize> datasets, Stream<Listings.Entry> variables) {
        codeBook.begin(out, true);
        datasets.forEach(dataset -> file(dataset).write(out, true));
        if (!datasets.isEmpty()) {
            Node.of("dataDscr").begin(out, true);
            // A list that is replaced meanwhile has other datasets, which the codebook does not name.
            Set<Long> named = datasets.stream().map(size -> size.dataset().id()).collect(toSet());
            variables
                    .filter(entry -> named.contains(entry.dataset().id()))
                    .forEach(entry -> variable(entry.variable()).write(out, true));
            out.end();
        }
        out.end();
    }

    private static Node file(Listings.DatasetSize size) {
        Dataset dataset = size.dataset();
        List<Node> titles = words("parTitl", dataset.details().label()).toList();
        Stream<Node> citation = titles.stream()
                .limit(1)
                .map(first -> Node.of("fileCitation")
                        .with(Node.of("titlStmt")
                                .with(new Node("titl", first.attributes(), first.children(), ""))
                                .with(titles.stream().skip(1))));
        List<Node> contents = words("fileCont", dataset.details().description()).toList();
        // A file's text has its contents in one language, so each further one needs a text of its own.
        return Node.of(
                        "fileDscr",
                        "ID",
                        "F" + dataset.id(),
                        "URI",
                        dataset.details().url())
                .with(Node.of("fileTxt")
                        .with(Node.optional("fileName", dataset.name().equals(Dataset.UNNAMED) ? null : dataset.name()))
                        .with(citation)
                        .with(contents.stream().limit(1))
                        .with(Node.of("dimensns").with(Node.leaf("varQnty", String.valueOf(size.variables())))))
                .with(contents.stream()
                        .skip(1)
                        .map(content -> Node.of("fileTxt").with(content)));
    }

    private static Node variable(Variable variable) {
        Fieldwork fieldwork = variable.details().fieldworkOrNone();
        return Node.of("var", "ID", "V" + variable.id(), "name", variable.name(), "files", "F" + variable.datasetId())
                .with(words("labl", variable.label()))
                .with(Node.of("qstn")
                        .with(words("preQTxt", fieldwork.lead()))
                        .with(words("qstnLit", fieldwork.question()))
                        .with(words("postQTxt", fieldwork.instruction()))
                        .unlessEmpty())
                .with(fieldwork.missingCodes().stream().map(DdiVariables::missing))
                .with(words("universe", fieldwork.universe()))
                .with(fieldwork.statistics().stream().map(DdiVariables::statistic))
                .with(words("txt", variable.details().description()))
                .with(variable.details().categories().stream().map(DdiVariables::category))
                .with(Stream.ofNullable(variable.details().type())
                        .map(type ->
                                Node.of("varFormat", type.matches("numeric|character") ? "type" : "formatname", type)))
                .with(Stream.ofNullable(variable.details().url())
                        .map(url -> Node.of("notes").with(DdiTexts.link(url, null, null))))
                .with(Stream.ofNullable(variable.link())
                        .map(link -> Node.leaf(
                                        "notes",
                                        requireNonNull(variable.publicPid()),
                                        "type",
                                        "PID",
                                        "subject",
                                        "Handle")
                                .with(DdiTexts.link(link, "Handle", "PID"))));
    }

    private static Node missing(String codes) {
        Node range = Node.of("range");
        for (Matcher limit = LIMIT.matcher(codes); limit.find(); ) {
            range = range.withAttribute(requireNonNull(LIMITS.get(limit.group(1))), limit.group(2));
        }
        return Node.of("invalrng").with(range.attributes().isEmpty() ? Node.of("item", "VALUE", codes) : range);
    }

    private static Node statistic(Fieldwork.Statistic figure) {
        boolean listed = STATISTICS.contains(figure.kind());
        return Node.leaf(
                "sumStat",
                figure.value(),
                "type",
                listed ? figure.kind() : "other",
                "otherType",
                listed || figure.kind().isEmpty() ? null : figure.kind().replaceAll("[^\\w.-]", "_"),
                "wgtd",
                figure.weighted() ? "wgtd" : null);
    }

    private static Node category(Variable.Category category) {
        return Node.of("catgry", "missing", category.missing() == null ? null : "Y")
                .with(Node.leaf("catValu", category.value()))
                .with(words("labl", category.label()))
                .with(Node.optional("catStat", category.count(), "type", "freq"));
    }

    private static Stream<Node> words(String element, Words words) {
        return Stream.concat(
                words.byLanguage().entrySet().stream()
                        .map(text -> Node.leaf(element, text.getValue(), Node.LANG, text.getKey())),
                Node.optional(element, words.untagged()));
    }
}
