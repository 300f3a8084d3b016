package fdb.harvester.desk.admin;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.backup.Backup;
import fdb.harvester.settings.Settings;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import fdb.harvester.web.Download;
import fdb.harvester.web.Flash;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.Principal;
import java.time.Clock;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
class BackupController {

    private final Backup backup;
    private final AuditTrail audit;
    private final Settings settings;
    private final Clock clock;

    BackupController(Backup backup, AuditTrail audit, Settings settings, Clock clock) {
        this.settings = settings;
        this.backup = backup;
        this.audit = audit;
        this.clock = clock;
    }

    /** The backup is written and read back first, so that no download begins of one that cannot be restored. */
    @PostMapping("/admin/backup")
    @Nullable
    String download(Principal user, HttpServletResponse response, RedirectAttributes flash) throws IOException {
        Path file = Files.createDirectories(settings.dataDir()).resolve("download-" + UUID.randomUUID() + ".backup");
        try {
            backup.write(file);
        } catch (Refusal refusal) {
            return Flash.refused(flash, refusal, "/admin/jobs");
        }
        response.setContentLengthLong(Files.size(file));
        try (InputStream written = Files.newInputStream(file, StandardOpenOption.DELETE_ON_CLOSE)) {
            audit.note(user.getName(), Message.of("deed.backup"));
            Download.begin(
                    response,
                    "harvester-" + LocalDate.now(clock) + ".backup",
                    MediaType.APPLICATION_OCTET_STREAM_VALUE);

            written.transferTo(response.getOutputStream());
            return null;
        }
    }
}
