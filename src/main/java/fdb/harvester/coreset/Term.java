package fdb.harvester.coreset;

import fdb.harvester.metadata.Value;

/** @param code the list and the term's id in it, such as {@code ed/4} */
public record Term(String code, String german, String english) {

    public String label(String language) {
        return language.equals("de") ? german : english;
    }

    Value value() {
        return new Value(german, null, code);
    }
}
