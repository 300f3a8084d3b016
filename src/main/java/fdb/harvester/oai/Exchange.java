package fdb.harvester.oai;

import static java.nio.charset.StandardCharsets.UTF_8;

import fdb.harvester.http.Login;
import fdb.harvester.http.Reply;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import java.net.URI;
import org.jsoup.Jsoup;
import org.jspecify.annotations.Nullable;

/**
 * A request and what came of it.
 *
 * @param reply null if none came
 * @param page null if the reply is none
 */
record Exchange(URI uri, @Nullable Reply reply, @Nullable OaiPage page) {
    private static final int QUOTED = 200;
    private static final int LOOKED_AT_BYTES = 20_000;

    Message explain(Message cause, Login login) {
        String words = reply == null || page != null ? "" : wordsOf(reply, login);
        Message said = words.isEmpty() ? cause : Message.of("failure.said", cause, words);
        return Message.of("failure.at", said, uri, Message.of("failure.try." + remedy()));
    }

    /** The text of an error page. The beginning of a broken list says nothing about its fault. */
    private static String wordsOf(Reply reply, Login login) {
        String head = UTF_8.decode(reply.body()
                        .slice(reply.body().position(), Math.min(reply.body().remaining(), LOOKED_AT_BYTES)))
                .toString();
        return head.contains("ListRecords>")
                ? ""
                : Plain.abbreviate(login.hiddenIn(Plain.line(Jsoup.parse(head).text())), QUOTED);
    }

    private String remedy() {
        if (reply == null) {
            return "connection";
        }
        if (page != null) {
            return page.error() != null && !page.says("badResumptionToken") ? "settings" : "later";
        }
        if (reply.status() == 401 || reply.status() == 403) {
            return "login";
        }
        return reply.isTemporaryFailure() ? "later" : "address";
    }
}
