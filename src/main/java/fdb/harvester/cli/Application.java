package fdb.harvester.cli;

import fdb.harvester.settings.SettingsCheck;
import java.util.Arrays;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.mail.autoconfigure.MailSenderAutoConfiguration;
import org.springframework.context.annotation.ComponentScan;

/** The two ways to start Spring. */
final class Application {

    private Application() {}

    /** Builds only the beans that the command asks for; no web server, Quartz or Lucene. */
    static SpringApplication forCommands() {
        SpringApplication application = new SpringApplication(Core.class, MailOnly.class);
        application.setWebApplicationType(WebApplicationType.NONE);
        application.addInitializers(context -> SettingsCheck.run(context.getEnvironment()));
        // Boot's own switch would leave out Spring Data's repositories.
        application.addInitializers(context ->
                context.addBeanFactoryPostProcessor(beans -> Arrays.stream(beans.getBeanDefinitionNames())
                        .forEach(name -> beans.getBeanDefinition(name).setLazyInit(true))));
        return application;
    }

    static SpringApplication forServing() {
        SpringApplication application = new SpringApplication(Core.class, Web.class);
        application.setWebApplicationType(WebApplicationType.SERVLET);
        application.addInitializers(context -> SettingsCheck.run(context.getEnvironment()));
        return application;
    }

    @ComponentScan({
        "fdb.harvester.settings",
        "fdb.harvester.store",
        "fdb.harvester.rules",
        "fdb.harvester.accounts",
        "fdb.harvester.sources",
        "fdb.harvester.catalogue",
        "fdb.harvester.notices",
        "fdb.harvester.staging",
        "fdb.harvester.harvest",
        "fdb.harvester.centres",
        "fdb.harvester.variables",
        "fdb.harvester.registration",
        "fdb.harvester.jobs",
        "fdb.harvester.backup"
    })
    static class Core {}

    @ImportAutoConfiguration(MailSenderAutoConfiguration.class)
    static class MailOnly {}

    @EnableAutoConfiguration
    @ComponentScan({
        "fdb.harvester.search",
        "fdb.harvester.web",
        "fdb.harvester.desk",
        "fdb.harvester.portal",
        "fdb.harvester.provider",
        "fdb.harvester.monitoring"
    })
    static class Web {}
}
