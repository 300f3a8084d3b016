package fdb.harvester.metadata;

import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;

/** A metadata format that can be read. To add one, write its reader and list it in {@link Formats}. */
public interface Format {

    /** The name that users see, such as {@code dara-4}. */
    String name();

    /** The namespace of its current version. */
    String namespace();

    /** @param namespace empty for none */
    boolean recognises(String namespace, String element);

    /** Reads from the recognised element's start to its end. */
    Description read(XMLStreamReader2 reader) throws XMLStreamException;

    /** Fields that this format has no place of their own for. */
    default Set<Field> cannotCarry() {
        return Set.of();
    }

    /** False for what a person has sent to the network itself, such as a table's row, which is word enough that it is meant for it. */
    default boolean needsFlag() {
        return true;
    }
}
