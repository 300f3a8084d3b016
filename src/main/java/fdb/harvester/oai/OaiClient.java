package fdb.harvester.oai;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import fdb.harvester.bytes.Decoded;
import fdb.harvester.bytes.Spool;
import fdb.harvester.http.Http;
import fdb.harvester.http.HttpPolicy;
import fdb.harvester.http.Login;
import fdb.harvester.http.Reply;
import fdb.harvester.http.Unreachable;
import fdb.harvester.http.WebAddress;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import fdb.harvester.xml.Xml;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Asks one endpoint, one request at a time, and retries what may be a passing fault. */
public final class OaiClient {

    private static final Logger log = LoggerFactory.getLogger(OaiClient.class);
    private static final Set<String> OWN_ARGUMENTS =
            Set.of("verb", "metadataPrefix", "resumptionToken", "from", "until");

    private final String base;
    private final HttpPolicy policy;
    private final Http http;
    private final Duration pause;
    private final Clock clock;
    private final Login login;
    private final Consumer<Optional<Message>> retrying;
    private volatile boolean asked;
    private volatile @Nullable Exchange last;

    /** A page and the bytes it came as. */
    public record Response(URI uri, OaiPage page, Reply reply) {}

    /** @param pause between two requests */
    public OaiClient(String url, HttpPolicy policy, Duration pause, Clock clock) {
        this(url, policy, pause, clock, Login.NONE, retry -> {});
    }

    /** @param retries is told why a request is tried again, and with an empty one when it has worked */
    public OaiClient(
            String url,
            HttpPolicy policy,
            Duration pause,
            Clock clock,
            Login login,
            Consumer<Optional<Message>> retries) {
        this.base = base(WebAddress.require(url));
        this.policy = policy;
        this.http = new Http(policy);
        this.pause = pause;
        this.clock = clock;
        this.login = login;
        this.retrying = retries;
    }

    /** Keeps the URL's own query, less a verb and the like that were pasted along with it. */
    private static String base(URI url) {
        return url.getScheme() + "://" + url.getRawAuthority().replaceFirst(".*@", "")
                + (url.getRawPath().isEmpty() ? "/" : url.getRawPath()) + "?"
                + Plain.split(requireNonNullElse(url.getRawQuery(), ""), "&").stream()
                        .filter(argument -> !OWN_ARGUMENTS.contains(argument.replaceFirst("=.*", "")))
                        .map(argument -> argument + "&")
                        .collect(joining());
    }

    public Response listRecords(ListRequest request) {
        return ask(request.arguments(), "ListRecords", policy.retries());
    }

    public Response resume(String token) {
        return ask("verb=ListRecords&resumptionToken=" + WebAddress.encode(token), "ListRecords", policy.retries());
    }

    public Response getRecord(String identifier, String prefix) {
        return ask(
                "verb=GetRecord&identifier=" + WebAddress.encode(identifier) + "&metadataPrefix="
                        + WebAddress.encode(prefix),
                "GetRecord",
                policy.retries());
    }

    /** Days, which every endpoint must take, unless Identify can be read and promises seconds. */
    public Granularity granularity() {
        try {
            return describe("Identify", "granularity").stream().anyMatch(pattern -> pattern.contains("hh"))
                    ? Granularity.SECONDS
                    : Granularity.DAYS;
        } catch (ComeBackLater later) {
            throw later;
        } catch (Refusal unreadable) {
            return Granularity.DAYS;
        }
    }

    /** The texts of all elements of that name in the (first page of the) answer to a verb without arguments. */
    public List<String> describe(String verb, String element) {
        Response response = ask("verb=" + verb, verb, 0);
        List<String> texts = new ArrayList<>();
        try {
            Xml.Root root = Xml.root(Decoded.response(
                                    response.reply().body(), response.reply().charset())
                            .text())
                    .orElseThrow();
            XMLStreamReader2 reader = Xml.open(Decoded.reader(root.text()));
            while (!reader.isEndElement() || reader.getDepth() > 1) {
                if (reader.next() == START_ELEMENT && reader.getLocalName().equals(element)) {
                    texts.add(Plain.line(Xml.text(reader)));
                }
            }
        } catch (XMLStreamException e) {
            throw new Refusal(Xml.explain(e, 0));
        }
        return texts;
    }

    /** A failure with the address that was asked last, what the server said, and what to try. */
    public Message explain(Message cause) {
        Exchange exchange = last;
        return exchange == null ? cause : exchange.explain(cause, login);
    }

    private Response ask(String arguments, String verb, int retries) {
        URI uri = URI.create(base + arguments);
        for (int retry = 0; ; retry++) {
            if (asked) {
                Http.pause(pause);
            }
            asked = true;
            Duration wait = policy.delayBefore(retry);
            Refusal fault;
            Reply reply = null;
            try {
                last = new Exchange(uri, null, null);
                reply = http.get(uri, Xml.MAX_DOCUMENT_BYTES, login);
                last = new Exchange(uri, reply, null);
                Reply received = reply;
                OaiPage page = Spool.oneLargeAtATime(reply.body(), () -> read(received, verb));
                last = new Exchange(uri, reply, page);
                retrying.accept(Optional.empty());
                return new Response(uri, page, reply);
            } catch (Refusal refusal) {
                boolean passing = reply == null
                        ? refusal instanceof Unreachable
                        : reply.status() < 300 || reply.isTemporaryFailure();
                if (!passing) {
                    throw refusal;
                }
                fault = refusal;
            }
            if (reply != null && reply.isTemporaryFailure()) {
                wait = reply.retryAfter(clock).orElse(wait);
            }
            if (wait.compareTo(HttpPolicy.LONGEST_WAIT) > 0) {
                throw new ComeBackLater(clock.instant().plus(wait));
            }
            if (retry >= retries) {
                throw fault;
            }
            retrying.accept(Optional.of(Message.of("harvest.retrying", retry + 1, retries, fault.reason())));
            log.info("Trying again in {} ms: {}", wait.toMillis(), fault.getMessage());
            Http.pause(wait);
        }
    }

    private static OaiPage read(Reply reply, String verb) {
        OaiPage page;
        try {
            page = OaiPage.parse(Decoded.response(reply.body(), reply.charset()));
        } catch (Refusal unreadable) {
            throw reply.status() < 300 ? unreadable : new Refusal("http.status", reply.status());
        }
        if (reply.status() >= 300
                && (page.error() == null || (reply.isTemporaryFailure() && !page.says("badResumptionToken")))) {
            throw new Refusal("http.status", reply.status());
        }
        if (page.error() != null
                && !page.verb().isEmpty()
                && !(page.records().isEmpty() && (page.says("noRecordsMatch") || page.says("badResumptionToken")))) {
            throw new Refusal("oai.errorInList", page.error().code());
        }
        if (page.error() == null && !page.verb().equals(verb)) {
            throw new Refusal("oai.otherVerb", verb);
        }
        return page;
    }
}
