package fdb.harvester.provider;

import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Doi;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Names;
import fdb.harvester.metadata.Value;

final class DublinCorePayload extends StudyPayload {
    static final String NAMESPACE = "http://www.openarchives.org/OAI/2.0/oai_dc/";
    static final String SCHEMA = "http://www.openarchives.org/OAI/2.0/oai_dc.xsd";

    DublinCorePayload(Description study) {
        super(study);
    }

    String write(String pageUrl) {
        xml.open(
                "oai_dc:dc",
                "xmlns:oai_dc",
                NAMESPACE,
                "xmlns:dc",
                "http://purl.org/dc/elements/1.1/",
                "xmlns:xsi",
                XSI,
                "xsi:schemaLocation",
                NAMESPACE + " " + SCHEMA);
        each("dc:title", Field.TITLE);
        study.in("de", Field.CREATOR).forEach(creator -> xml.element("dc:creator", Names.cited(creator)));
        each("dc:subject", Field.KEYWORDS);
        each("dc:description", Field.ABSTRACT);
        labelled().forEach(text -> xml.element("dc:description", text.text(), LANG, text.language()));
        each("dc:publisher", study.has(Field.ARCHIVE) ? Field.ARCHIVE : Field.PUBLISHER);
        each("dc:contributor", Field.CONTRIBUTOR);
        each("dc:date", Field.PUBLICATION_DATE);
        study.get(Field.EMBARGO).stream()
                .filter(date -> !study.get(Field.PUBLICATION_DATE).contains(date))
                .forEach(date -> xml.element("dc:date", "info:eu-repo/date/embargoEnd/" + date.text()));
        xml.element("dc:type", generalType());
        study.get(Field.DOI).forEach(doi -> xml.element("dc:identifier", Doi.link(doi.text())));
        xml.element("dc:identifier", pageUrl);
        study.get(Field.ALTERNATIVE_ID)
                .forEach(id ->
                        xml.element("dc:identifier", id.code() == null ? id.text() : id.code() + ": " + id.text()));
        each("dc:relation", Field.RELATION);
        each("dc:coverage", Field.GEOGRAPHIC_COVERAGE);
        formalPeriods().forEach(period -> xml.element("dc:coverage", period));
        each("dc:rights", Field.AVAILABILITY);
        each("dc:rights", Field.ACCESS);
        for (Value rights : study.get(Field.RIGHTS)) {
            String address = rights.details() == null ? null : rights.details().address();
            xml.element(
                    "dc:rights",
                    address == null || address.equals(rights.text())
                            ? rights.text()
                            : rights.text() + " (" + address + ")",
                    LANG,
                    rights.language());
        }
        return xml.close("oai_dc:dc").toString();
    }
}
