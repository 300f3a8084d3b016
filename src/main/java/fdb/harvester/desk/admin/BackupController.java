package fdb.harvester.desk.admin;

import fdb.harvester.accounts.AuditTrail;
import fdb.harvester.backup.Backup;
import fdb.harvester.text.Message;
import fdb.harvester.web.Download;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.security.Principal;
import java.time.Clock;
import java.time.LocalDate;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;

@Controller
class BackupController {

    private final Backup backup;
    private final AuditTrail audit;
    private final Clock clock;

    BackupController(Backup backup, AuditTrail audit, Clock clock) {
        this.backup = backup;
        this.audit = audit;
        this.clock = clock;
    }

    @PostMapping("/admin/backup")
    void download(Principal user, HttpServletResponse response) throws IOException {
        audit.note(user.getName(), Message.of("deed.backup"));
        Download.begin(
                response, "harvester-" + LocalDate.now(clock) + ".backup", MediaType.APPLICATION_OCTET_STREAM_VALUE);
        backup.write(response.getOutputStream());
    }
}
