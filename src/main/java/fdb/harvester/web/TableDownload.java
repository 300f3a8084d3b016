package fdb.harvester.web;

import fdb.harvester.tables.TableWriter;
import fdb.harvester.text.Plain;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Locale;

/** A table that the browser saves while it is being written. */
public final class TableDownload {
    private TableDownload() {}

    /** @param extension csv or xlsx */
    public static TableWriter.Type begin(HttpServletResponse response, String name, String extension) {
        TableWriter.Type type =
                Plain.constant(TableWriter.Type.class, extension).orElseThrow(NotFound::new);
        Download.begin(response, name + "." + extension, type.mediaType());
        return type;
    }

    public static TableWriter open(HttpServletResponse response, String name, String extension, Locale locale)
            throws IOException {
        return TableWriter.of(begin(response, name, extension), response.getOutputStream(), name, locale);
    }
}
