package fdb.harvester.cli;

import fdb.harvester.demo.Demo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.FileSystemUtils;
import picocli.CommandLine.Command;

@Command(
        name = "demo",
        description =
                "Harvests made-up studies from a loopback endpoint into a temporary data folder, then serves the application.")
final class DemoCommand extends Action {

    @Override
    public Integer call() throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("harvester-demo");
        // These run after the application has closed its database.
        SpringApplication.getShutdownHandlers().add(() -> FileSystemUtils.deleteRecursively(folder.toFile()));
        try (Demo demo = new Demo()) {
            ConfigurableApplicationContext context = invocation().serve(demo.settings(folder));
            demo.prepare(context, run -> invocation().err.println(run.summary()));
            String address = ServeCommand.address(context);
            say("The demo is running at " + address + " (all its data is made up)");
            say("The curators' desk: " + address + "/admin");
            say("User: " + Demo.USER);
            say("Password: " + demo.password());
            say("Two data centres have the same password: " + Demo.CENTRE + " is harvested, and " + Demo.PROVIDER
                    + " delivers. Each can register PIDs for its own studies.");
            invocation().awaitShutdown();
        }
        return 0;
    }
}
