package fdb.harvester.http;

import fdb.harvester.text.Message;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds out whether addresses answer. It asks one at a time, pauses between two requests to a host, and leaves a host alone that asks for it. */
public final class LinkProbe {
    private static final Duration PAUSE = Duration.ofSeconds(1);
    private static final int MOST_REDIRECTS = 10;

    /** After so many failures in a row, a host is taken to be down for the rest of the run. */
    private static final int MOST_FAILURES = 3;

    private final Http http;
    private final Map<String, Long> lastAsked = new HashMap<>();
    private final Map<String, List<Message>> failures = new HashMap<>();
    private final Set<String> busy = new HashSet<>();

    public LinkProbe(HttpPolicy policy) {
        http = new Http(policy);
    }

    public enum Outcome {
        /** Also if the server only turns programs away, since people may well get in. */
        ANSWERS,
        FAILS,
        /** The first server, which the operator has named, is down or busy. That says nothing about the address. */
        RESOLVER_DOWN,
        /** It is in a private network, or its server has asked for a pause. */
        NOT_ASKED
    }

    /** @param cause null if it answers or was not asked */
    public record Result(Outcome outcome, @Nullable Message cause) {
        private static final Result ANSWERS = new Result(Outcome.ANSWERS, null);
        private static final Result NOT_ASKED = new Result(Outcome.NOT_ASKED, null);
    }

    /** @param atResolver whether the address is at a server from the settings, which may be in our own network. Where it leads may not */
    public Result probe(URI address, boolean atResolver) {
        URI target = address;
        for (int hop = 0; hop <= MOST_REDIRECTS; hop++) {
            boolean resolver = atResolver && hop == 0;
            if (busy.contains(target.getHost()) || (!resolver && WebAddress.isPrivate(target))) {
                return Result.NOT_ASKED;
            }
            Reply reply;
            try {
                reply = ask(target);
            } catch (Unreachable failure) {
                return new Result(resolver ? Outcome.RESOLVER_DOWN : Outcome.FAILS, failure.reason());
            }
            int status = reply.status();
            Message cause = Message.of("links.status", target.getHost(), String.valueOf(status));
            if (resolver && reply.isTemporaryFailure()) {
                return new Result(Outcome.RESOLVER_DOWN, cause);
            }
            if (status == 429
                    || (status == 503
                            && reply.headers().firstValue("Retry-After").isPresent())) {
                busy.add(target.getHost());
                return Result.NOT_ASKED;
            }
            if (status == 404 || status == 410 || status >= 500) {
                return new Result(Outcome.FAILS, cause);
            }
            Optional<URI> next = status / 100 == 3 ? nextOf(target, reply) : Optional.empty();
            if (next.isEmpty()) {
                return Result.ANSWERS;
            }
            target = next.get();
        }
        // Some servers lead in a circle whoever takes no cookies.
        return Result.ANSWERS;
    }

    private static Optional<URI> nextOf(URI from, Reply reply) {
        try {
            return reply.headers()
                    .firstValue("Location")
                    .flatMap(location -> WebAddress.parse(
                            from.resolve(location.strip().replace(" ", "%20")).toString()));
        } catch (IllegalArgumentException noAddress) {
            return Optional.empty();
        }
    }

    /** Many servers answer HEAD with an error although the page is there, so an error counts only if GET has it too. */
    private Reply ask(URI target) {
        List<Message> failed = failures.computeIfAbsent(target.getHost(), host -> new ArrayList<>());
        if (failed.size() >= MOST_FAILURES) {
            throw new Unreachable("links.hostDown", failed.get(0));
        }
        try {
            Reply head = send("HEAD", target);
            failed.clear();
            return head.status() < 400 || head.status() == 429 ? head : send("GET", target);
        } catch (Unreachable failure) {
            failed.add(failure.reason());
            throw failure;
        }
    }

    private Reply send(String method, URI target) {
        Optional.ofNullable(lastAsked.get(target.getHost()))
                .map(then -> PAUSE.minusNanos(System.nanoTime() - then))
                .filter(rest -> !rest.isNegative())
                .ifPresent(Http::pause);
        try {
            return http.sendWithoutBody(method, target);
        } finally {
            lastAsked.put(target.getHost(), System.nanoTime());
        }
    }
}
