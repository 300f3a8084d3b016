package fdb.harvester.catalogue.similar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TitlesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Lesekompetenz im Ganztag      | Lese-Kompetenz im Ganztag                 | SPELLING
        Behaviour of young adults     | The behavior of young adults              | SPELLING
        Lesekompetenz im Ganztag      | Lesekompetenz im Ganztag: Eine Studie     | SUBTITLE
        Lesekompetenz im Ganztag 2019 | Lesekompetenz im Ganztag (LeGa) 2019      | NOTE
        Lesekompetenz im Ganztag 2019 | Lesekompetenz im Ganztag 2018             |
        Lesekompetenz im Ganztag      | Lesekompetenz im Ganztag (Welle 2)        |
        Lesekompetenz im Ganztag II   | Lesekompetenz im Ganztag III              |
        Lesekompetenz im Ganztag      | Lesekompetenz im Ganztag: Elternbefragung |
        Lesekompetenz im Ganztag      | Lesekompetenz im Ganztag – Bayern         |
        Lesen im Ganztag (Gymnasien)  | Lesen im Ganztag (Hauptschulen)           |
        School survey Iceland         | School survey Ireland                     |
        Survey of employed adults     | Survey of unemployed adults               |
        Bevölkerungsumfrage CAPI      | Bevölkerungsumfrage PAPI                  |
        """)
    void onlySpellingSubtitlesAndNotesMayDiffer(String one, String other, Titles.Difference expected) {
        assertThat(List.of(Titles.compare(one, other), Titles.compare(other, one)))
                .containsOnly(Optional.ofNullable(expected));
    }
}
