package fdb.harvester;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import fdb.harvester.text.Plain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {

    /** From the ground up, as in docs/architecture.md. */
    private static final List<String> ROWS = List.of(
            "text",
            "bytes",
            "xml http tables",
            "oai handle",
            "metadata",
            "coreset",
            "files",
            "settings runs",
            "store",
            "rules",
            "accounts sources",
            "catalogue",
            "notices",
            "staging",
            "harvest centres",
            "variables",
            "registration",
            "search backup",
            "jobs",
            "web",
            "desk portal provider monitoring demo",
            "cli");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("fdb.harvester");

    private static String[] packages(List<String> rows) {
        return rows.stream()
                .flatMap(row -> Plain.split(row, " ").stream())
                .map(name -> "fdb.harvester." + name + "..")
                .toArray(String[]::new);
    }

    @Test
    void aPackageUsesOnlyThoseInRowsBelowItsOwn() {
        for (int row = 0; row < ROWS.size() - 1; row++) {
            for (String own : packages(ROWS.subList(row, row + 1))) {
                String[] forbidden = Arrays.stream(packages(ROWS.subList(row, ROWS.size())))
                        .filter(other -> !other.equals(own))
                        .toArray(String[]::new);
                noClasses()
                        .that()
                        .resideInAPackage(own)
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(forbidden)
                        .allowEmptyShould(true)
                        .check(CLASSES);
            }
        }
    }

    @Test
    void everyPackageHasItsRowAndIsNullMarked() {
        assertThat(CLASSES).isNotEmpty().allSatisfy(type -> {
            assertThat(topPackageOf(type) + "..").isIn((Object[]) packages(ROWS));
            assertThat(type.getPackage().isAnnotatedWith(NullMarked.class))
                    .as(type.getPackageName())
                    .isTrue();
        });
    }

    @Test
    void thereIsNoCycle() {
        slices().matching("fdb.harvester.(*)..").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void protocolsAndRulesKnowNeitherSpringNorTheDatabase() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(ROWS.subList(0, ROWS.indexOf("files") + 1)))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "java.sql..")
                .check(CLASSES);
    }

    @Test
    void aSubPackageIsUsedOnlyInsideItsPackage() {
        assertThat(CLASSES)
                .allSatisfy(type -> assertThat(type.getDirectDependenciesFromSelf())
                        .filteredOn(dependency ->
                                dependency.getTargetClass().getPackageName().matches("fdb\\.harvester\\.\\w+\\..+"))
                        .allMatch(dependency ->
                                topPackageOf(dependency.getTargetClass()).equals(topPackageOf(type))));
    }

    private static String topPackageOf(JavaClass type) {
        return type.getPackageName().replaceFirst("(fdb\\.harvester\\.\\w+).*", "$1");
    }

    /** Backups and migrations go through any table, and the coverage of variables is counted in one join with their releases. */
    @Test
    void eachTableHasItsSqlInOneClass() throws IOException {
        Map<String, Set<String>> users = new TreeMap<>();
        Pattern statement = Pattern.compile(
                "\\b(?:select\\b[^;]*?\\bfrom|delete from|insert into) ([a-z_]+)|\\bupdate ([a-z_]+) set");
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(path -> path.toString().endsWith(".java")
                            && !path.toString().matches(".*(/backup/|/V\\d+__).*"))
                    .toList()) {
                statement
                        .matcher(Files.readString(file).replaceAll("(?s)/\\*.*?\\*/", ""))
                        .results()
                        .map(match -> match.group(1) != null ? match.group(1) : match.group(2))
                        .forEach(table -> users.computeIfAbsent(table, absent -> new TreeSet<>())
                                .add(file.getFileName().toString()));
            }
        }
        assertThat(users)
                .containsKeys("ledger", "record_state", "decision", "study")
                .allSatisfy((table, classes) -> assertThat(classes).as(table).hasSize(1));
    }

    @Test
    void noFilesOfStagingOrCatalogueUseOneAnotherInACircle() {
        slices().assignedFrom(new SliceAssignment() {
                    @Override
                    public SliceIdentifier getIdentifierOf(JavaClass type) {
                        return type.getName().matches("fdb\\.harvester\\.(staging|catalogue)\\..*")
                                ? SliceIdentifier.of(type.getName().replaceFirst("\\$.*", ""))
                                : SliceIdentifier.ignore();
                    }

                    @Override
                    public String getDescription() {
                        return "files";
                    }
                })
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }
}
