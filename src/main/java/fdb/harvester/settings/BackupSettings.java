package fdb.harvester.settings;

import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * @param folder empty for no scheduled backup
 * @param keep how many of the latest stay
 */
@ConfigurationProperties("harvester.backup")
public record BackupSettings(String folder, int keep) {}
