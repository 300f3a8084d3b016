package fdb.harvester.provider;

import fdb.harvester.text.Plain;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Builds a payload, escaping every text and attribute. */
final class XmlText {

    private final StringBuilder xml = new StringBuilder();

    /** @param attributes names and values in turn; one whose value is null is left out */
    XmlText open(String name, @Nullable String... attributes) {
        xml.append('<').append(name);
        for (int i = 0; i < attributes.length; i += 2) {
            String value = attributes[i + 1];
            if (value != null) {
                xml.append(' ')
                        .append(attributes[i])
                        .append("=\"")
                        .append(Plain.escaped(value))
                        .append('"');
            }
        }
        xml.append('>');
        return this;
    }

    XmlText close(String name) {
        xml.append("</").append(name).append('>');
        return this;
    }

    XmlText element(String name, String text, @Nullable String... attributes) {
        open(name, attributes).xml.append(Plain.escaped(text));
        return close(name);
    }

    /** A container, left out if there is nothing to put in it. */
    <T> XmlText list(String name, List<T> items, Consumer<T> writer) {
        if (!items.isEmpty()) {
            open(name);
            items.forEach(writer);
            close(name);
        }
        return this;
    }

    @Override
    public String toString() {
        return xml.toString();
    }
}
