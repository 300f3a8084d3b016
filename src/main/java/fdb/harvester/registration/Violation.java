package fdb.harvester.registration;

import fdb.harvester.text.Message;

/**
 * Something wrong with a request.
 *
 * @param position of the variable, from 0; -1 if it concerns the whole request
 */
public record Violation(int position, String field, Message message) {

    public String location() {
        return position < 0 ? field : "variables[" + position + "]" + (field.isEmpty() ? "" : "." + field);
    }
}
