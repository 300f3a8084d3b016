package fdb.harvester.cli;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.config.ConfigDataEnvironmentPostProcessor;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.SimpleCommandLinePropertySource;
import org.springframework.core.env.StandardEnvironment;

/** What one invocation has: its streams, its settings, and the application once a command needs it. */
final class Invocation implements AutoCloseable {

    final InputStream in;
    final PrintWriter out;
    final PrintWriter err;
    private final List<String> settings;
    private @Nullable ConfigurableApplicationContext context;

    /** @param settings as {@code --name=value} */
    Invocation(List<String> settings, InputStream in, PrintWriter out, PrintWriter err) {
        this.settings = settings;
        this.in = in;
        this.out = out;
        this.err = err;
    }

    /** Opens the database, and starts nothing else. */
    <T> T get(Class<T> type) {
        if (context == null) {
            context = Application.forCommands().run(settings.toArray(String[]::new));
        }
        return context.getBean(type);
    }

    /** Starts the web application and the scheduler. The overrides outrank every setting. */
    ConfigurableApplicationContext serve(Map<String, Object> overrides) {
        SpringApplication application = Application.forServing();
        application.addInitializers(starting ->
                starting.getEnvironment().getPropertySources().addFirst(new MapPropertySource("overrides", overrides)));
        context = application.run(settings.toArray(String[]::new));
        return context;
    }

    /** Returns when the process is told to end. */
    void awaitShutdown() throws InterruptedException {
        CountDownLatch closing = new CountDownLatch(1);
        ConfigurableApplicationContext serving = requireNonNull(context);
        serving.addApplicationListener((ApplicationListener<ContextClosedEvent>) event -> closing.countDown());
        out.flush();
        closing.await();
    }

    /** Read from the settings alone, for a command that needs no database. */
    Path dataDir() {
        return Path.of(environment().getRequiredProperty("harvester.data-dir"));
    }

    /** Whether there is a database already, which a command that stores nothing must not create. */
    boolean hasStore() {
        return !environment().getProperty("spring.datasource.url", "").isBlank()
                || Files.exists(dataDir().resolve("harvester.mv.db"));
    }

    private StandardEnvironment environment() {
        StandardEnvironment environment = new StandardEnvironment();
        environment.getPropertySources().addFirst(new SimpleCommandLinePropertySource(settings.toArray(String[]::new)));
        ConfigurationPropertySources.attach(environment);
        ConfigDataEnvironmentPostProcessor.applyTo(environment);
        return environment;
    }

    @Override
    public void close() {
        if (context != null) {
            context.close();
        }
    }
}
