package fdb.harvester.text;

/** A refusal of a value that the user typed: wrong usage, on the command line. */
public final class InvalidInput extends Refusal {

    public InvalidInput(String key, Object... arguments) {
        super(key, arguments);
    }
}
