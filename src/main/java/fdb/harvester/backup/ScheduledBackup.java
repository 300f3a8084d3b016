package fdb.harvester.backup;

import fdb.harvester.notices.Outbox;
import fdb.harvester.settings.BackupSettings;
import fdb.harvester.store.Database;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Writes a backup into the configured folder, and keeps the latest few there. */
@Component
public class ScheduledBackup {
    private static final Logger log = LoggerFactory.getLogger(ScheduledBackup.class);
    private static final DateTimeFormatter NAME = DateTimeFormatter.ofPattern(
                    "'harvester-'uuuu-MM-dd'T'HHmmss'Z.backup'")
            .withZone(ZoneOffset.UTC);
    private static final Pattern OURS = Pattern.compile("harvester-[\\d-]{10}T\\d{6}Z\\.backup");
    private static final Pattern CUT_SHORT = Pattern.compile("backup\\d+\\.partial");

    private final Backup backup;
    private final BackupSettings settings;
    private final Database database;
    private final Outbox outbox;
    private final Clock clock;

    ScheduledBackup(Backup backup, BackupSettings settings, Database database, Outbox outbox, Clock clock) {
        this.backup = backup;
        this.settings = settings;
        this.database = database;
        this.outbox = outbox;
        this.clock = clock;
    }

    /** @param problem null if it has worked */
    public record Last(Instant finishedAt, @Nullable Message problem) {}

    public boolean isOn() {
        return !settings.folder().isBlank();
    }

    public Optional<Last> last() {
        return !isOn()
                ? Optional.empty()
                : database.first(
                        "select * from last_backup",
                        row -> new Last(row.instant("finished_at"), row.messageOrNull("problem")));
    }

    /** Earlier backups are deleted only once the new one is whole. The operator is told when it begins to fail. */
    public void run() {
        try {
            if (Tables.areEmpty(database)) {
                // A wrong or lost database must not push the good backups out.
                throw new Refusal("backup.nothingStored");
            }
            Path folder = Files.createDirectories(Path.of(settings.folder().strip()));
            backup.write(folder.resolve(NAME.format(clock.instant())));
            prune(folder);
            note(null);
        } catch (IOException | RuntimeException | Error failure) {
            Message problem = Message.of(
                    "backup.scheduledFailed",
                    settings.folder(),
                    failure instanceof FileAlreadyExistsException
                            ? Message.of("backup.notAFolder")
                            : Message.causeOf(failure));
            log.warn("{}", problem.english());
            if (last().map(Last::problem).isEmpty() && !Tables.areEmpty(database)) {
                outbox.tellOperator(Message.of("backup.failingSubject"), problem);
            }
            note(problem);
        }
    }

    private void prune(Path folder) throws IOException {
        List<Path> newestFirst;
        try (Stream<Path> files = Files.list(folder)) {
            newestFirst = files.sorted(Comparator.reverseOrder()).toList();
        }
        int kept = 0;
        for (Path file : newestFirst) {
            String name = file.getFileName().toString();
            boolean abandoned = CUT_SHORT.matcher(name).matches()
                    && Files.getLastModifiedTime(file)
                            .toInstant()
                            .isBefore(clock.instant().minus(Duration.ofDays(1)));
            if (abandoned || (OURS.matcher(name).matches() && ++kept > Math.max(1, settings.keep()))) {
                Files.delete(file);
            }
        }
    }

    private void note(@Nullable Message problem) {
        database.transaction(() -> {
            database.update("delete from last_backup");
            database.update("insert into last_backup (finished_at, problem) values (?, ?)", clock.instant(), problem);
        });
    }
}
