package fdb.harvester.variables.lists;

import fdb.harvester.bytes.Decoded;
import fdb.harvester.metadata.Element;
import fdb.harvester.metadata.RichText;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import fdb.harvester.variables.Dataset;
import fdb.harvester.variables.Fieldwork;
import fdb.harvester.variables.Variable;
import fdb.harvester.variables.Words;
import fdb.harvester.xml.Xml;
import java.nio.CharBuffer;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/** Reads the variables of a DDI Codebook, one at a time. */
final class DdiList {

    private static final Pattern SERIES_AND_RELEASE = Pattern.compile("(\\S+) (v[\\d.]\\S*)");

    private final Map<String, String> datasetById = new LinkedHashMap<>();
    private final ListContent list;

    private DdiList(ListContent list) {
        this.list = list;
    }

    /** @param harvested whether it is a record, whose title is that of a study and names no release */
    static void read(String file, CharBuffer text, ListContent list, boolean harvested) {
        CharBuffer root = Xml.root(text)
                .orElseThrow(() -> new ListContent.Place(file, 1).refusal("oai.fileNotXml"))
                .text();
        long skippedLines = text.subSequence(0, text.length() - root.length())
                .chars()
                .filter(c -> c == '\n')
                .count();
        DdiList codeBook = new DdiList(list);
        try {
            XMLStreamReader2 reader = Xml.open(Decoded.reader(root));
            String language = null;
            for (; !reader.isEndElement() || reader.getDepth() > 1; reader.next()) {
                switch (reader.isStartElement() ? reader.getLocalName() : "") {
                    case "codeBook", "codebook" -> language = reader.getAttributeValue(null, "lang");
                    case "stdyDscr" -> {
                        if (!harvested) {
                            codeBook.release(Element.read(reader, language, Set.of()));
                        }
                    }
                    case "fileDscr" -> codeBook.dataset(Element.read(reader, language, Set.of()));
                    case "var" ->
                        codeBook.variable(
                                new ListContent.Place(
                                        file,
                                        skippedLines + reader.getLocation().getLineNumber()),
                                Element.read(reader, language, Set.of()));
                    default -> {}
                }
            }
        } catch (XMLStreamException e) {
            throw new Refusal(
                    "list.at",
                    new ListContent.Place(
                                    file,
                                    skippedLines
                                            + (e.getLocation() == null
                                                    ? 1
                                                    : e.getLocation().getLineNumber()))
                            .message(),
                    Xml.explain(e));
        }
    }

    private void dataset(Element file) {
        String name = Stream.of(file.textOf("fileName"), file.attribute("ID"), ListContent.DEFAULT_DATASET)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElseThrow();
        datasetById.put(file.attribute("ID"), name);
        list.datasets.putIfAbsent(
                name,
                new Dataset.Details(words(file.all("titl", "parTitl")), words(file.all("fileCont")), null, link(file)));
    }

    /** The Open Data Format has series and release as the title: "soep-core v38.1". */
    private void release(Element study) {
        Matcher title = SERIES_AND_RELEASE.matcher(Plain.line(study.textOf("titl")));
        if (title.matches()) {
            list.noteRelease(title.group(1), title.group(2));
        }
    }

    /** A link stands in the element itself or in its notes and texts. One deeper down belongs to a category or a question. */
    private static @Nullable String link(Element element) {
        return Stream.concat(
                        Stream.of(element),
                        Stream.of("notes", "txt", "fileTxt").flatMap(name -> element.children(name).stream()))
                .flatMap(holder -> holder.children("ExtLink").stream())
                .map(link -> Plain.line(link.attribute("URI")))
                .filter(uri -> !uri.isEmpty())
                .findFirst()
                .orElse(null);
    }

    /** Only the variable's own labels count; its categories have theirs. */
    private void variable(ListContent.Place place, Element variable) {
        String files = variable.all("location").stream()
                .map(location -> location.attribute("fileid"))
                .filter(id -> !id.isEmpty())
                .findFirst()
                .orElse(variable.attribute("files"));
        List<String> datasets = Plain.split(files, " ").stream()
                .map(id -> datasetById.getOrDefault(id, id))
                .distinct()
                .toList();
        List<Variable.Category> categories =
                variable.children("catgry").stream().map(DdiList::category).toList();
        String type = variable.children("varFormat").stream()
                .map(format -> format.attribute("type"))
                .findFirst()
                .orElse(null);
        Variable.Details details = new Variable.Details(
                words(variable.children("txt").isEmpty() ? variable.all("qstnLit") : variable.children("txt")),
                Plain.lineOrNull(type),
                categories,
                link(variable),
                fieldwork(variable));
        for (String dataset : datasets.isEmpty()
                ? List.of(datasetById.values().stream().findFirst().orElse(ListContent.DEFAULT_DATASET))
                : datasets) {
            list.add(new ListContent.Item(
                    place,
                    dataset,
                    variable.attribute(variable.attribute("name").isEmpty() ? "ID" : "name"),
                    words(variable.children("labl")),
                    details,
                    null));
        }
    }

    /** Its count is the frequency without weights, which DDI takes a figure to be that has no type. */
    private static Variable.Category category(Element category) {
        String count = category.children("catStat").stream()
                .filter(figure -> figure.attribute("type").matches("(?i)freq|") && !isWeighted(figure))
                .map(Element::text)
                .findFirst()
                .orElse("");
        return Variable.Category.of(
                category.textOf("catValu"),
                words(category.children("labl")),
                count,
                category.attribute("missing").matches("(?i)y|yes|true"));
    }

    private static boolean isWeighted(Element figure) {
        return figure.attribute("wgtd").equalsIgnoreCase("wgtd");
    }

    private static Fieldwork fieldwork(Element variable) {
        List<Fieldwork.Statistic> statistics = variable.children("sumStat").stream()
                .filter(figure -> !Plain.line(figure.text()).matches("|\\."))
                .map(figure -> new Fieldwork.Statistic(
                        figure.attribute(figure.attribute("otherType").isEmpty() ? "type" : "otherType"),
                        Plain.line(figure.text()),
                        isWeighted(figure)))
                .toList();
        List<String> missing = variable.children("invalrng").stream()
                .flatMap(invalid -> invalid.all("item", "range").stream())
                .map(DdiList::codes)
                .filter(codes -> !codes.isEmpty())
                .toList();
        // Some archives write the question straight into qstn.
        List<Element> questions =
                variable.all("qstnLit").isEmpty() ? variable.children("qstn") : variable.all("qstnLit");
        return new Fieldwork(
                joined(variable.all("preQTxt")),
                joined(questions),
                joined(variable.all("postQTxt", "ivuInstr")),
                joined(variable.children("universe")),
                statistics,
                missing);
    }

    /** A single value, or a range such as "≥ -9, ≤ -1". */
    private static String codes(Element codes) {
        return Stream.of(
                        Map.entry("VALUE", ""),
                        Map.entry("min", "≥ "),
                        Map.entry("minExclusive", "> "),
                        Map.entry("max", "≤ "),
                        Map.entry("maxExclusive", "< "))
                .filter(limit -> !codes.attribute(limit.getKey()).isEmpty())
                .map(limit -> limit.getValue() + codes.attribute(limit.getKey()))
                .collect(Collectors.joining(", "));
    }

    /** Several texts in one language follow one another. */
    private static Words joined(List<Element> texts) {
        Map<String, Set<String>> byLanguage = new LinkedHashMap<>();
        texts.forEach(text -> byLanguage
                .computeIfAbsent(Plain.line(text.language()), language -> new LinkedHashSet<>())
                .add(RichText.plain(RichText.clean(text.text()))));
        Words words = Words.NONE;
        for (Map.Entry<String, Set<String>> some : byLanguage.entrySet()) {
            words = words.plus(Plain.lineOrNull(some.getKey()), String.join(" ", some.getValue()));
        }
        return words;
    }

    private static Words words(List<Element> texts) {
        Words words = Words.NONE;
        for (Element text : texts) {
            words = words.plus(text.language(), RichText.plain(RichText.clean(text.text())));
        }
        return words;
    }
}
