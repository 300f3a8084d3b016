package fdb.harvester.jobs;

import fdb.harvester.store.Database;
import java.util.Properties;
import java.util.UUID;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.quartz.autoconfigure.QuartzProperties;
import org.springframework.boot.quartz.autoconfigure.SchedulerFactoryBeanCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Quartz on its JDBC store; clustered on PostgreSQL, where several nodes can share it. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
class QuartzConfiguration {

    @Bean
    SchedulerFactoryBeanCustomizer quartzStore(Database database, QuartzProperties configured) {
        Properties properties = new Properties();
        properties.setProperty("org.quartz.threadPool.threadCount", "8");
        properties.setProperty("org.quartz.jobStore.useProperties", "true");
        properties.setProperty("org.quartz.jobStore.misfireThreshold", "5000");
        properties.setProperty("org.quartz.scheduler.idleWaitTime", "5000");
        if (database.isPostgres()) {
            properties.setProperty(
                    "org.quartz.jobStore.driverDelegateClass", "org.quartz.impl.jdbcjobstore.PostgreSQLDelegate");
            properties.setProperty("org.quartz.jobStore.isClustered", "true");
            properties.setProperty("org.quartz.jobStore.clusterCheckinInterval", "5000");
            properties.setProperty(
                    "org.quartz.scheduler.instanceId", UUID.randomUUID().toString());
        }
        properties.putAll(configured.getProperties());
        return factory -> factory.setQuartzProperties(properties);
    }
}
