package fdb.harvester.settings;

import fdb.harvester.coreset.Profiles;
import java.time.Clock;
import java.time.Duration;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties({Settings.class, ReminderSettings.class, BackupSettings.class})
class SettingsConfiguration {

    /** Whole microseconds, which is what both databases store. */
    @Bean
    Clock clock() {
        return Clock.tick(Clock.systemUTC(), Duration.ofNanos(1000));
    }

    @Bean
    Profiles profiles(Settings settings) {
        return new Profiles(() -> settings.dataDir().resolve("profiles"));
    }
}
