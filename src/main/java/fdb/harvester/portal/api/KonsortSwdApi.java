package fdb.harvester.portal.api;

import fdb.harvester.registration.Violation;
import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.security.Principal;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** The same calls with exactly the keys of KonsortSWD's service, for clients such as DZHW's that fail on any other. */
@RestController
@RequestMapping("/api/konsortswd/variable")
class KonsortSwdApi {
    private final RegistrationApi calls;

    KonsortSwdApi(RegistrationApi calls) {
        this.calls = calls;
    }

    record PlainViolation(String message, String locationInfo) {
        static PlainViolation of(Violation one) {
            RegistrationApi.ConstraintViolation full = RegistrationApi.ConstraintViolation.of(one);
            return new PlainViolation(full.message(), full.locationInfo());
        }
    }

    @Operation(summary = "As /api/variable/verify, with only the keys of KonsortSWD's service.")
    @PostMapping("/verify")
    RegistrationApi.Violations<PlainViolation> verify(Principal provider, HttpServletRequest request)
            throws IOException {
        return RegistrationApi.Violations.of(calls.violations(provider, request), PlainViolation::of);
    }

    @Operation(summary = "As /api/variable/register, with only the keys of KonsortSWD's service.")
    @PostMapping("/register")
    ResponseEntity<Object> register(Principal provider, HttpServletRequest request) throws IOException {
        return calls.register(provider, request, PlainViolation::of);
    }

    @Operation(summary = "As /api/variable/status/job, with only the keys of KonsortSWD's service.")
    @GetMapping("/status/job/{jobId}")
    void status(Principal provider, @PathVariable String jobId, HttpServletResponse response) throws IOException {
        calls.writeStatus(provider, jobId, response, (status, name) -> status);
    }
}
