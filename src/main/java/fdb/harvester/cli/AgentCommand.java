package fdb.harvester.cli;

import fdb.harvester.sources.Agent;
import fdb.harvester.sources.Agents;
import fdb.harvester.sources.Source;
import fdb.harvester.sources.Sources;
import fdb.harvester.text.InvalidInput;
import fdb.harvester.variables.PidScheme;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "agent",
        description = "Manages the publication agents' addresses.",
        subcommands = {AgentCommand.Setting.class, AgentCommand.Listing.class})
final class AgentCommand {

    @Command(name = "set", description = "Makes or changes an agent's entry.")
    static final class Setting extends Action {
        @Parameters(paramLabel = "KEY", description = "The agent's set at the endpoint, such as 138.")
        String key = "";

        @Option(
                names = "--email",
                paramLabel = "ADDRESS",
                description = "Where its notices go; several between commas.")
        @Nullable
        String email;

        @Option(names = "--source", paramLabel = "NAME", description = "Needed once there are several endpoints.")
        @Nullable
        String source;

        @Option(names = "--name", paramLabel = "TEXT", description = "The data centre's name.")
        @Nullable
        String name;

        @Option(
                names = "--language",
                paramLabel = "de|en",
                description = "The language of its notices; de unless given.")
        @Nullable
        String language;

        @Option(
                names = "--scheme",
                paramLabel = "soep|dzhw|TEMPLATE",
                description = "How its variables get their PIDs by default.")
        @Nullable
        String scheme;

        @Override
        public Integer call() {
            if (Stream.of(email, name, language, scheme).allMatch(Objects::isNull)) {
                throw new InvalidInput("cli.needsEmail");
            }
            String endpoint = get(Sources.class).endpointOf(source);
            String checked = scheme == null ? null : PidScheme.checked(scheme);
            Agent agent = get(Agents.class).set(endpoint, key, email, name, language);
            if (scheme != null) {
                get(Agents.class).setScheme(agent, checked);
            }
            say("Saved the agent " + agent.agentKey() + ".");
            return 0;
        }
    }

    @Command(name = "list", description = "Lists the agents that have an entry.")
    static final class Listing extends Action {
        @Option(names = "--json", description = "Prints JSON Lines.")
        boolean json;

        record AgentJson(
                String key, @Nullable String name, @Nullable String email, String language, List<String> sources) {}

        @Override
        public Integer call() {
            List<Source> sources = get(Sources.class).all();
            for (Agent agent : get(Agents.class).all()) {
                List<String> names = sources.stream()
                        .filter(source -> source.endpoint().equals(agent.endpoint()))
                        .map(Source::name)
                        .toList();
                if (json) {
                    json(new AgentJson(agent.agentKey(), agent.name(), agent.email(), agent.language(), names));
                } else {
                    row(agent.agentKey(), agent.name(), agent.email(), agent.language(), String.join(", ", names));
                }
            }
            return 0;
        }
    }
}
