package fdb.harvester.web;

import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;

/** A response that the browser saves, and never shows: it would run what harvested XML may hold. */
public final class Download {
    private Download() {}

    public static ResponseEntity.BodyBuilder named(String fileName, MediaType type) {
        return ResponseEntity.ok().contentType(type).header(HttpHeaders.CONTENT_DISPOSITION, attachment(fileName));
    }

    public static ResponseEntity.BodyBuilder named(String fileName) {
        return named(fileName, MediaType.APPLICATION_OCTET_STREAM);
    }

    /** For one that is written as a stream. */
    public static void begin(HttpServletResponse response, String fileName, String type) {
        response.setContentType(type);
        response.setHeader(HttpHeaders.CONTENT_DISPOSITION, attachment(fileName));
    }

    private static String attachment(String fileName) {
        return ContentDisposition.attachment().filename(fileName).build().toString();
    }
}
