package fdb.harvester.provider;

import fdb.harvester.text.Plain;
import io.gdcc.xoai.dataprovider.request.RequestBuilder;
import io.gdcc.xoai.exceptions.BadArgumentException;
import io.gdcc.xoai.exceptions.BadResumptionTokenException;
import io.gdcc.xoai.exceptions.OAIException;
import io.gdcc.xoai.model.oaipmh.Granularity;
import io.gdcc.xoai.model.oaipmh.Request;
import io.gdcc.xoai.model.oaipmh.verbs.Verb;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Checks a request's arguments with XOAI's parts. Its own whole check refuses dates in the future, and takes either
 * days or seconds exactly, where the protocol asks for both.
 */
final class OaiRequests {

    private OaiRequests() {}

    static Request parse(HttpServletRequest http, String baseUrl) throws OAIException {
        Map<String, String[]> parameters = new HashMap<>();
        http.getParameterMap()
                .forEach((name, values) -> parameters.put(
                        Plain.line(name), Arrays.stream(values).map(Plain::line).toArray(String[]::new)));
        RequestBuilder.RawRequest raw = RequestBuilder.buildRawRequest(parameters);
        Request request = new Request(baseUrl).withVerb(raw.getVerb());
        List<BadArgumentException> errors = new ArrayList<>(raw.getErrors());
        errors.addAll(RequestBuilder.compileRequestArgument(request, raw.getArguments(), Granularity.Lenient));
        errors.addAll(RequestBuilder.validateArgumentPresence(
                raw.getVerb(), raw.getArguments().keySet()));
        if (!errors.isEmpty()) {
            throw errors.get(0);
        }
        if (raw.getVerb() == Verb.Type.ListSets && request.getResumptionToken().isPresent()) {
            throw new BadResumptionTokenException("The list of sets comes in one piece");
        }
        if (request.getFrom().isPresent()
                && request.getUntil().isPresent()
                && (request.getRawFrom().length() != request.getRawUntil().length()
                        || request.getFrom().get().isAfter(request.getUntil().get()))) {
            throw new BadArgumentException(
                    "'from' and 'until' must have the same granularity, and 'from' must not be the later");
        }
        request.getUntil()
                .filter(until -> !request.getRawUntil().contains("T"))
                .ifPresent(day -> request.withUntil(day.plus(Duration.ofDays(1)).minusSeconds(1)));
        return request;
    }
}
