package fdb.harvester.settings;

import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * @param remindAfter how long after the last mail about a record
 * @param reminders how often at most
 */
@ConfigurationProperties("harvester.notices")
public record ReminderSettings(Duration remindAfter, int reminders) {}
