package fdb.harvester.text;

/** Something cannot be done, for a reason that one sentence tells the user. Never shown with a stack trace. */
public class Refusal extends RuntimeException {

    private final transient Message reason;

    public Refusal(Message reason) {
        this.reason = reason;
    }

    public Refusal(String key, Object... arguments) {
        this(Message.of(key, arguments));
    }

    public Message reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return reason.english();
    }
}
