package fdb.harvester.metadata;

import fdb.harvester.metadata.ddi.DdiCodebook;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;

/** DDI Codebook 2.5, and the earlier versions in ICPSR's namespace. */
public final class DdiFormat implements Format {

    public static final String NAME = "ddi-codebook";

    DdiFormat() {}

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String namespace() {
        return "ddi:codebook:2_5";
    }

    @Override
    public boolean recognises(String namespace, String element) {
        return element.equals("codeBook")
                && (namespace.startsWith("ddi:codebook:2_") || namespace.equals("http://www.icpsr.umich.edu/DDI"));
    }

    @Override
    public Set<Field> cannotCarry() {
        return Set.of(Field.RESEARCH_DESIGN, Field.RELATION, Field.ACCESS);
    }

    @Override
    public Description read(XMLStreamReader2 reader) throws XMLStreamException {
        return DdiCodebook.read(reader);
    }
}
