package fdb.harvester.desk;

import fdb.harvester.sources.Centre;
import fdb.harvester.staging.KnownAgents;
import fdb.harvester.text.Message;
import java.util.function.BinaryOperator;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ModelAttribute;

/** Gives every page of the desk {@code centres}, which words a data centre by its name. */
@ControllerAdvice(basePackageClasses = DataCentreNames.class)
class DataCentreNames {

    private final KnownAgents agents;

    DataCentreNames(KnownAgents agents) {
        this.agents = agents;
    }

    /** Looks the names up only if the page asks for one. */
    public static final class Names {
        private final SingletonSupplier<BinaryOperator<String>> names;

        Names(KnownAgents agents) {
            names = SingletonSupplier.of(agents::names);
        }

        /** With its source, for a list to choose from. */
        public Message label(Centre centre) {
            String source = centre.source().name();
            return centre.agent() == null
                    ? Message.of("centre.wholeSource", source)
                    : Message.verbatim(source + ": " + of(centre.source().endpoint(), centre.key()));
        }

        public String of(String endpoint, String key) {
            return names.obtain().apply(endpoint, key);
        }
    }

    @ModelAttribute("centres")
    Names names() {
        return new Names(agents);
    }
}
