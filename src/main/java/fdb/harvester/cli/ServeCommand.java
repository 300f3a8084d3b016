package fdb.harvester.cli;

import fdb.harvester.settings.Settings;
import fdb.harvester.web.Setup;
import java.util.Map;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import picocli.CommandLine.Command;

@Command(name = "serve", description = "Runs the web application and the scheduler.")
final class ServeCommand extends Action {

    @Override
    public Integer call() throws InterruptedException {
        ConfigurableApplicationContext context = invocation().serve(Map.of());
        say("FDB Harvester is running at " + address(context));
        context.getBean(Setup.class)
                .path()
                .ifPresent(path -> say("There is no admin yet. Create one at " + address(context) + path));
        invocation().awaitShutdown();
        return 0;
    }

    static String address(ApplicationContext context) {
        return context.getBean(Settings.class)
                .publicUrl()
                .orElseGet(() -> "http://localhost:" + context.getEnvironment().getProperty("local.server.port")
                        + context.getEnvironment().getProperty("server.servlet.context-path", ""));
    }
}
