package fdb.harvester.portal.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import fdb.harvester.accounts.Account;
import fdb.harvester.accounts.Accounts;
import fdb.harvester.accounts.Tokens;
import fdb.harvester.bytes.Spool;
import fdb.harvester.centres.CentreAccounts;
import fdb.harvester.registration.Registration;
import fdb.harvester.registration.RegistrationJob;
import fdb.harvester.registration.Registrations;
import fdb.harvester.registration.Requester;
import fdb.harvester.registration.Submission;
import fdb.harvester.registration.Validation;
import fdb.harvester.registration.Violation;
import fdb.harvester.settings.Settings;
import fdb.harvester.store.Json;
import fdb.harvester.web.NotFound;
import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.PrintWriter;
import java.security.Principal;
import java.time.format.DateTimeFormatter;
import java.util.AbstractList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The registration calls, with a few keys more than KonsortSWD's service has. */
@RestController
class RegistrationApi {

    private final Registrations registrations;
    private final Validation validation;
    private final Accounts accounts;
    private final CentreAccounts centres;
    private final Tokens tokens;
    private final DateTimeFormatter time;

    RegistrationApi(
            Registrations registrations,
            Validation validation,
            Accounts accounts,
            CentreAccounts centres,
            Tokens tokens,
            Settings settings) {
        this.centres = centres;
        this.registrations = registrations;
        this.validation = validation;
        this.accounts = accounts;
        this.tokens = tokens;
        time = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss").withZone(settings.zone());
    }

    /** @param position null if it concerns the whole request */
    record ConstraintViolation(
            String message, String locationInfo, @Nullable Integer position, String field) {
        static ConstraintViolation of(Violation one) {
            return new ConstraintViolation(
                    one.location() + ": " + one.message().english(),
                    one.location(),
                    one.position() < 0 ? null : one.position(),
                    one.field());
        }
    }

    record Violations<T>(List<T> constraintViolation) {
        /** The list words its entries as they are written out, since there may be a million. */
        static <T> Violations<T> of(List<Violation> found, Function<Violation, T> wording) {
            return new Violations<>(new AbstractList<>() {
                @Override
                public T get(int index) {
                    return wording.apply(found.get(index));
                }

                @Override
                public int size() {
                    return found.size();
                }
            });
        }
    }

    record Accepted(String jobId) {}

    /** The keys of KonsortSWD's service. */
    record Status(
            int position,
            Registration.Status status,
            @Nullable String pid,
            String validationStatus,
            List<String> validationErrors,
            @Nullable String registrationResult,
            String lastUpdate) {}

    record Entry(@JsonUnwrapped Status standard, String variableName) {}

    @Operation(summary = "Trades a provider's name and password (Basic) for a bearer token.")
    @PostMapping("/api/register/auth")
    Tokens.Issued token(Principal provider) {
        return tokens.issue(accounts.named(provider.getName()));
    }

    @Operation(summary = "Lists all that is wrong with a request, and queues nothing.")
    @PostMapping({"/api/variable/verify", "/api/register/variable/verify"})
    Violations<ConstraintViolation> verify(Principal provider, HttpServletRequest request) throws IOException {
        return Violations.of(violations(provider, request), ConstraintViolation::of);
    }

    List<Violation> violations(Principal provider, HttpServletRequest request) throws IOException {
        Validation.Report report = validation.check(submission(request), requester(provider));
        Stream<Violation> undecided =
                Stream.ofNullable(report.undecided()).map(reason -> new Violation(-1, "studyDOI", reason));
        return Stream.concat(undecided, report.violations().stream()).toList();
    }

    @Operation(
            summary =
                    "Queues up to 200,000 variables and gives a jobId; or 400 with the violations; or 503 to try again later.")
    @PostMapping({"/api/register/variable", "/api/variable/register"})
    ResponseEntity<Object> register(Principal provider, HttpServletRequest request) throws IOException {
        return register(provider, request, ConstraintViolation::of);
    }

    ResponseEntity<Object> register(Principal provider, HttpServletRequest request, Function<Violation, Object> wording)
            throws IOException {
        Registrations.Answer answer = registrations.submit(submission(request), requester(provider));
        return answer.job() == null
                ? ResponseEntity.badRequest().body(Violations.of(answer.violations(), wording))
                : ResponseEntity.ok(new Accepted(answer.job().publicId()));
    }

    @Operation(summary = "How each variable of one of the provider's jobs stands.")
    @GetMapping("/api/register/variable/status")
    void status(Principal provider, @RequestParam String jobId, HttpServletResponse response) throws IOException {
        writeStatus(provider, jobId, response, Entry::new);
    }

    /** @param wording is given each status with its variable's name */
    void writeStatus(
            Principal provider, String jobId, HttpServletResponse response, BiFunction<Status, String, Object> wording)
            throws IOException {
        RegistrationJob job = registrations
                .job(jobId)
                .filter(found -> found.owner().equals(provider.getName()))
                .orElseThrow(NotFound::new);
        response.setContentType("application/json;charset=UTF-8");
        PrintWriter out = response.getWriter();
        out.print('[');
        registrations.forEach(
                job,
                one -> out.print((one.position() == 0 ? "" : ",\n")
                        + Json.write(wording.apply(
                                new Status(
                                        one.position(),
                                        one.status(),
                                        one.registeredPid(),
                                        "VALID",
                                        List.of(),
                                        one.result() == null
                                                ? null
                                                : one.result().english(),
                                        time.format(one.updatedAt())),
                                one.request().name()))));
        out.print(']');
    }

    @Operation(summary = "The same, with the job in the path.")
    @GetMapping("/api/variable/status/job/{jobId}")
    void statusByPath(Principal provider, @PathVariable String jobId, HttpServletResponse response) throws IOException {
        status(provider, jobId, response);
    }

    private Requester requester(Principal provider) {
        Account account = accounts.named(provider.getName());
        return Requester.provider(account).tiedTo(centres.allOf(account));
    }

    private static Submission submission(HttpServletRequest request) throws IOException {
        if (request.getContentLengthLong() > Submission.MAX_BYTES) {
            throw Spool.tooLarge(Submission.MAX_BYTES);
        }
        return Submission.ofJson(Spool.read(request.getInputStream(), Submission.MAX_BYTES));
    }
}
