package fdb.harvester.rules;

import fdb.harvester.coreset.Profiles;
import fdb.harvester.settings.Settings;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class RulesConfiguration {
    @Bean
    Profiles profiles(Settings settings, ProfileStore stored) {
        return new Profiles(() -> settings.dataDir().resolve("profiles"), stored::all);
    }
}
