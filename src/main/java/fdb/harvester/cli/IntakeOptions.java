package fdb.harvester.cli;

import fdb.harvester.coreset.FieldText;
import fdb.harvester.coreset.IntakeRules;
import fdb.harvester.metadata.Field;
import fdb.harvester.text.InvalidInput;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A source's defaults, filters and approval step on the command line. What is not given stays as it is. */
final class IntakeOptions {
    @Option(
            names = "--default",
            paramLabel = "KEY=TEXT",
            description = "For records that lack that field. Repeatable. KEY= removes that field's default.")
    @Nullable
    List<String> defaults;

    @Option(
            names = "--only",
            paramLabel = "KEY=TEXT",
            description =
                    "Takes only records whose field contains these words, or that have such a DOI; one that ends in * is a beginning. Repeatable: any will do. They replace the earlier ones.")
    @Nullable
    List<String> only;

    @Option(
            names = "--except",
            paramLabel = "KEY=TEXT",
            description = "Leaves such records out. Repeatable. They replace the earlier ones.")
    @Nullable
    List<String> except;

    @Option(
            names = "--approve",
            arity = "1",
            paramLabel = "true|false",
            description = "Whether new studies wait for a curator.")
    @Nullable
    Boolean approve;

    boolean areGiven() {
        return defaults != null || only != null || except != null || approve != null;
    }

    /** @throws InvalidInput if an option cannot be used */
    IntakeRules applyTo(IntakeRules before) {
        return new IntakeRules(
                        defaults == null ? before.defaults() : withDefaults(before.defaults(), defaults),
                        only == null ? before.only() : texts(only),
                        except == null ? before.except() : texts(except),
                        approve == null ? before.approve() : approve)
                .checked();
    }

    private static List<FieldText> withDefaults(List<FieldText> before, List<String> given) {
        List<Field> replaced = given.stream()
                .flatMap(option -> option.isBlank() ? Field.ALL.stream() : Stream.of(fieldOf(option)))
                .toList();
        return Stream.concat(before.stream().filter(old -> !replaced.contains(old.field())), texts(given).stream())
                .toList();
    }

    private static List<FieldText> texts(List<String> options) {
        return options.stream()
                .filter(option -> !option.isBlank())
                .flatMap(
                        option -> FieldText.listed(fieldOf(option), option.substring(option.indexOf('=') + 1)).stream())
                .distinct()
                .toList();
    }

    private static Field fieldOf(String option) {
        if (!option.contains("=")) {
            throw new InvalidInput("cli.needsKey", option);
        }
        return FieldText.field(option.substring(0, option.indexOf('=')));
    }
}
