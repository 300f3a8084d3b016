package fdb.harvester.portal;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.portal.citations.Citation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CitationsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      Was lernen Kinder? |              | Version 2.0 | Daten e.V. | Was lernen Kinder? Version 2.0. Daten e.V. https://doi.org/10.5072/x
      Lesen.             |              | version: 3  | FDZ        | Lesen. Version 3. FDZ. https://doi.org/10.5072/x
      „Los!“             | Welle 2      | v38.1       | FDZ        | „Los!“ Welle 2. Version v38.1. FDZ. https://doi.org/10.5072/x
      Lesepanel          | Zweite Welle |             | FDZ        | Lesepanel: Zweite Welle. FDZ. https://doi.org/10.5072/x
      Panel – Welle 2    | Welle 2      |             | FDZ        | Panel – Welle 2. FDZ. https://doi.org/10.5072/x
      """)
    void aCitationHasItsSubtitleAndNoMarkOrWordTwice(
            String title, String subtitle, String version, String publisher, String text) {
        Description study = new Description.Builder()
                .add(Field.TITLE, title, "de")
                .add(Field.OTHER_TITLE, "In English", "en", "Subtitle")
                .add(Field.OTHER_TITLE, subtitle, null, "Subtitle")
                .add(Field.VERSION, version)
                .add(Field.PUBLISHER, publisher)
                .add(Field.DOI, "10.5072/x")
                .build();
        assertThat(Citation.of(study, "de").text()).isEqualTo(text);
    }
}
