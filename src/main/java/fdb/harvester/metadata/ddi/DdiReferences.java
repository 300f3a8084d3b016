package fdb.harvester.metadata.ddi;

import fdb.harvester.metadata.Element;
import fdb.harvester.text.Plain;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds what DDI Lifecycle's references point to, anywhere in the same document. */
final class DdiReferences {

    private final Map<String, Element> byId = new HashMap<>();

    DdiReferences(Element root) {
        index(root);
    }

    private void index(Element element) {
        if (!element.name().endsWith("Reference")) {
            idsOf(element).forEach(id -> byId.putIfAbsent(id, element));
            element.children().forEach(this::index);
        }
    }

    private static Stream<String> idsOf(Element element) {
        return Stream.concat(
                        Stream.of("URN", "ID")
                                .flatMap(name -> element.children(name).stream())
                                .map(id -> Plain.line(id.text())),
                        Stream.of(element.attribute("id")))
                .filter(id -> !id.isEmpty());
    }

    Optional<Element> target(Element reference) {
        return idsOf(reference).map(byId::get).filter(Objects::nonNull).findFirst();
    }

    /** The descendants of that name, and those that the descendants named NAMEReference point to. */
    List<Element> all(Element parent, String name) {
        return parent.all(name, name + "Reference").stream()
                .flatMap(found -> found.name().equals(name) ? Stream.of(found) : target(found).stream())
                .distinct()
                .toList();
    }

    /** An element's text in each of its languages. Version 3.1 often has it in the element itself. */
    static List<Element> texts(Element element) {
        List<Element> inner = element.all("String", "Content");
        return inner.isEmpty() ? List.of(element) : inner;
    }

    static List<Element> texts(List<Element> elements) {
        return elements.stream()
                .flatMap(element -> texts(element).stream())
                .filter(text -> !text.text().isBlank())
                .toList();
    }
}
