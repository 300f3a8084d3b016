package fdb.harvester.provider;

import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.coreset.Vocabulary;
import fdb.harvester.metadata.Dates;
import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.LabelledText;
import fdb.harvester.metadata.RichText;
import fdb.harvester.metadata.Value;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A description in a format that we offer, written so that our own readers get the core set back. */
abstract class StudyPayload {
    static final String XSI = "http://www.w3.org/2001/XMLSchema-instance";
    static final String LANG = "xml:lang";
    private static final List<String> GENERAL_TYPES = List.of(
            "Audiovisual",
            "Collection",
            "DataPaper",
            "Dataset",
            "Event",
            "Image",
            "InteractiveResource",
            "Model",
            "PhysicalObject",
            "Service",
            "Software",
            "Sound",
            "Text",
            "Workflow");

    final Description study;
    final XmlText xml = new XmlText();

    StudyPayload(Description study) {
        this.study = study;
    }

    final void each(String element, Field field) {
        study.get(field).forEach(value -> xml.element(element, text(field, value), LANG, value.language()));
    }

    static String text(Field field, Value value) {
        return (field.holdsHtml(value) ? RichText.plainWithLinks(value.text()) : value.text()).replace("\n", "\n\n");
    }

    /** The fields that neither format has a place for, and periods in words, each behind its name and a colon. */
    final List<Value> labelled() {
        return Stream.concat(LabelledText.FIELDS.stream(), Stream.of(Field.TEMPORAL_COVERAGE))
                .flatMap(field -> study.get(field).stream()
                        .filter(value -> field != Field.TEMPORAL_COVERAGE
                                || Dates.formalPeriod(value.text()).isEmpty())
                        .map(value -> new Value(
                                field.label().in("en".equals(value.language()) ? Locale.ENGLISH : Locale.GERMAN) + ": "
                                        + text(field, value),
                                value.language(),
                                null)))
                .toList();
    }

    final String generalType() {
        List<String> own = study.get(Field.RESOURCE_TYPE).stream()
                .map(type -> Vocabularies.BUILT_IN
                        .label(Field.RESOURCE_TYPE, type, "en")
                        .replace(" ", ""))
                .toList();
        return GENERAL_TYPES.stream()
                .filter(type -> own.stream().anyMatch(type::equalsIgnoreCase))
                .findFirst()
                .orElse("Other");
    }

    final List<String> formalPeriods() {
        return study.get(Field.TEMPORAL_COVERAGE).stream()
                .flatMap(period -> Dates.formalPeriod(period.text()).stream())
                .distinct()
                .toList();
    }

    /** A harvester that reads only the rights must not take data under embargo for available. */
    static Description withEmbargoNamed(Description description, LocalDate today) {
        if (description.embargoOn(today).isEmpty() || !description.has(Field.AVAILABILITY)) {
            return description;
        }
        Value embargoed = Vocabulary.of(Field.AVAILABILITY)
                .flatMap(levels -> levels.byCode(Value.EMBARGOED))
                .map(term -> new Value(term.german(), null, term.code()))
                .orElseThrow();
        return description.with(
                Field.AVAILABILITY,
                Stream.concat(Stream.of(embargoed), description.get(Field.AVAILABILITY).stream())
                        .toList());
    }
}
