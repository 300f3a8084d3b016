package fdb.harvester.provider;

import fdb.harvester.text.Plain;
import io.gdcc.xoai.dataprovider.request.RequestBuilder;
import io.gdcc.xoai.exceptions.BadArgumentException;
import io.gdcc.xoai.exceptions.BadResumptionTokenException;
import io.gdcc.xoai.exceptions.OAIException;
import io.gdcc.xoai.model.oaipmh.Granularity;
import io.gdcc.xoai.model.oaipmh.Request;
import io.gdcc.xoai.model.oaipmh.verbs.Verb;
import io.gdcc.xoai.xml.XmlWriter;
import io.gdcc.xoai.xmlio.exceptions.XmlWriteException;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;

/**
 * Checks a request's arguments with XOAI's parts. Its own whole check refuses dates in the future, and takes either
 * days or seconds exactly, where the protocol asks for both.
 */
final class OaiRequests {

    private static final DateTimeFormatter DATE =
            DateTimeFormatter.ofPattern("uuuu-MM-dd['T'HH:mm:ss'Z']").withResolverStyle(ResolverStyle.STRICT);

    private OaiRequests() {}

    static Request parse(HttpServletRequest http, String baseUrl) throws OAIException {
        Map<String, String[]> parameters = new HashMap<>();
        http.getParameterMap()
                .forEach((name, values) -> parameters.put(
                        Plain.line(name), Arrays.stream(values).map(Plain::line).toArray(String[]::new)));
        RequestBuilder.RawRequest raw = RequestBuilder.buildRawRequest(parameters);
        Request request = new EchoedRequest(baseUrl).withVerb(raw.getVerb());
        List<BadArgumentException> errors = new ArrayList<>(raw.getErrors());
        errors.addAll(RequestBuilder.compileRequestArgument(request, raw.getArguments(), Granularity.Lenient));
        errors.addAll(RequestBuilder.validateArgumentPresence(
                raw.getVerb(), raw.getArguments().keySet()));
        if (!errors.isEmpty()) {
            throw errors.get(0);
        }
        for (String date : Stream.of("from", "until")
                .flatMap(name -> Stream.ofNullable(parameters.get(name)))
                .flatMap(Arrays::stream)
                .toList()) {
            requireRealDate(date);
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

    /** XOAI takes the 30th of February for the 28th. */
    private static void requireRealDate(String date) throws BadArgumentException {
        try {
            DATE.parse(date);
        } catch (DateTimeParseException e) {
            throw new BadArgumentException("A date must exist, and be written as YYYY-MM-DD or YYYY-MM-DDThh:mm:ssZ");
        }
    }

    /** Repeats the dates as they were sent, where XOAI would write them in seconds. */
    private static final class EchoedRequest extends Request {
        EchoedRequest(String baseUrl) {
            super(baseUrl);
        }

        @Override
        public void write(XmlWriter writer) throws XmlWriteException {
            try {
                writer.writeAttribute("verb", getVerb().orElseThrow());
                writer.writeAttribute(Verb.Argument.Identifier, getIdentifier());
                writer.writeAttribute(Verb.Argument.MetadataPrefix, getMetadataPrefix());
                writer.writeAttribute(Verb.Argument.From, getFrom().map(parsed -> getRawFrom()));
                writer.writeAttribute(Verb.Argument.Until, getUntil().map(parsed -> getRawUntil()));
                writer.writeAttribute(Verb.Argument.Set, getSet());
                writer.writeAttribute(Verb.Argument.ResumptionToken, getResumptionToken());
                writer.writeCharacters(getBaseUrl());
            } catch (XMLStreamException e) {
                throw new XmlWriteException(e);
            }
        }
    }
}
