package fdb.harvester.cli;

import static java.util.Objects.requireNonNullElse;

import fdb.harvester.bytes.Spool;
import fdb.harvester.coreset.CheckResult;
import fdb.harvester.coreset.IntakeRules;
import fdb.harvester.coreset.Profiles;
import fdb.harvester.coreset.Rules;
import fdb.harvester.coreset.Vocabularies;
import fdb.harvester.files.Headings;
import fdb.harvester.files.RecordsInFile;
import fdb.harvester.harvest.ChosenColumns;
import fdb.harvester.metadata.Advice;
import fdb.harvester.sources.RulesInForce;
import fdb.harvester.sources.Sources;
import fdb.harvester.tables.Place;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import fdb.harvester.text.Refusal;
import fdb.harvester.xml.Xml;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description =
                "Checks files as perform would, and stores nothing. Exits with 1 unless every live record is complete.")
final class CheckCommand extends Action {

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "An OAI-PMH response, one record or bare metadata; DataCite JSON; or a table as CSV or XLSX.")
    List<String> files = new ArrayList<>();

    @Option(
            names = "--profile",
            paramLabel = "NAME",
            description = "The fields that a record must have; kernset unless given.")
    String profileName = Profiles.DEFAULT;

    @Option(
            names = "--flag",
            paramLabel = "WORD",
            description = "The flag that a record must carry; VerbundFDB unless given.")
    String flag = Profiles.DEFAULT_FLAG;

    @Option(names = "--no-flag", description = "Asks for no flag.")
    boolean noFlag;

    @Option(
            names = "--source",
            paramLabel = "NAME",
            description = "Checks by that source's profile, flag, defaults and filters instead.")
    @Nullable
    String source;

    @Option(
            names = "--column",
            paramLabel = "\"HEADING=KEY\"",
            description =
                    "Names the field of a table's column, such as \"Name=title_de\". Without a key it is ignored. Repeatable.")
    List<String> columns = new ArrayList<>();

    @Option(names = "--json", description = "Prints JSON Lines.")
    boolean json;

    @Override
    public Integer call() {
        Rules rules = rules();
        Headings headings = Headings.of(
                source == null
                        ? Map.of()
                        : get(ChosenColumns.class)
                                .of(get(Sources.class).named(source).id()),
                columns);
        boolean passed = true;
        for (String file : files) {
            for (CheckResult result : check(file, headings, rules)) {
                passed &= result.passes();
                if (json) {
                    json(result.line(file));
                } else {
                    print(file, result, rules);
                }
            }
        }
        return passed ? 0 : 1;
    }

    /** The network's own terms and profiles count if its database can be opened. Checking works without one too. */
    private Rules rules() {
        if (source != null) {
            return get(RulesInForce.class).of(get(Sources.class).named(source));
        }
        String wanted = noFlag ? null : flag;
        return stored().map(inForce -> inForce.of(profileName, wanted))
                .orElseGet(() -> new Rules(
                        new Profiles(() -> invocation().dataDir().resolve("profiles")).named(profileName),
                        wanted,
                        Vocabularies.BUILT_IN,
                        IntakeRules.NONE));
    }

    private Optional<RulesInForce> stored() {
        try {
            return invocation().hasStore() ? Optional.of(get(RulesInForce.class)) : Optional.empty();
        } catch (RuntimeException failure) {
            if (!(NestedExceptionUtils.getMostSpecificCause(failure) instanceof Refusal refusal)) {
                throw failure;
            }
            invocation()
                    .err
                    .println(Message.of("cli.checkedWithoutStore", refusal.reason())
                            .english());
            return Optional.empty();
        }
    }

    private List<CheckResult> check(String file, Headings headings, Rules rules) {
        try {
            return RecordsInFile.check(Spool.read(Path.of(file), Xml.MAX_DOCUMENT_BYTES), headings, rules);
        } catch (Refusal refusal) {
            return List.of(CheckResult.unreadable(null, refusal.reason()));
        } catch (InvalidPathException e) {
            return List.of(CheckResult.unreadable(null, Message.of("input.noFile", file)));
        }
    }

    private void print(String file, CheckResult result, Rules rules) {
        row(Plain.key(result.standing()), placeOf(file, result), result.oaiId(), result.doi(), result.title());
        String format = requireNonNullElse(result.format(), "");
        if (result.standing() == CheckResult.Standing.UNFLAGGED) {
            say("  missing the flag " + rules.flag() + ": "
                    + result.additions(rules.flag(), Locale.ENGLISH)
                            .get(0)
                            .advice()
                            .path());
        }
        result.missing()
                .forEach(field -> say("  missing " + field.key() + ": "
                        + Advice.of(format, field, Locale.ENGLISH).path()));
        result.warnings().forEach(warning -> say("  " + warning.english()));
        result.hints().forEach(hint -> say("  hint: " + hint.english()));
    }

    static String placeOf(String file, CheckResult result) {
        Place place = result.place();
        return place == null ? file : file + ", " + place.label().english();
    }
}
