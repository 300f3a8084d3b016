package fdb.harvester.coreset;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.metadata.Advice;
import fdb.harvester.metadata.Coordinates;
import fdb.harvester.metadata.Field;
import fdb.harvester.metadata.Value;
import fdb.harvester.testing.Examples;
import fdb.harvester.text.Plain;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlacesAndLanguagesTest {
    private static List<String> read(String format, String content, Field field) {
        return Assessment.of(Examples.FRAMES.get(format).formatted(content)).description().get(field).stream()
                .map(Value::text)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      German                                                         | de
      en-GB                                                          | en
      fre                                                            | fr
      nld                                                            | nl
      Türkisch                                                       | tr
      español                                                        | es
      Deutsch (Schweiz)                                              | de
      http://id.loc.gov/vocabulary/iso639-2/ger                      | de
      http://publications.europa.eu/resource/authority/language/POL  | pl
      Deutsch und Englisch                                           | de;en
      gsw                                                            | gsw
      Gebärden, teils ohne Ton                                       | Gebärden, teils ohne Ton
      """)
    void aLanguageIsItsCodeAndOtherWordsStay(String written, String codes) {
        assertThat(read("datacite", "<language>" + written + "</language>", Field.LANGUAGE))
                .isEqualTo(Plain.split(codes, ";"));
    }

    @Test
    void aBoxIsTheSameInEveryFormatAndIsNoName() {
        for (String format : Examples.FRAMES.keySet()) {
            String box = Advice.of(format, "coordinates").snippet();
            assertThat(read(format, box, Field.COORDINATES)).as(format).containsExactly("47.2,8.9 50.5,13.8");
            assertThat(read(format, box, Field.GEOGRAPHIC_COVERAGE)).as(format).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      <geoLocationPoint>31.233 -67.302</geoLocationPoint>                                                       | 31.233,-67.302
      <geoLocationPoint><pointLongitude>8,9</pointLongitude><pointLatitude>47,2</pointLatitude></geoLocationPoint> | 47.2,8.9
      <geoLocationPlace>47.2, 8.9</geoLocationPlace>                                                            | 47.2,8.9
      <geoLocationPlace>Ulm</geoLocationPlace><geoLocationPoint>48.4 10</geoLocationPoint>                      | 48.4,10
      <geoLocationPoint>148.4 10</geoLocationPoint>                                                             | 148.4 10
      """)
    void coordinatesAreKeptEvenIfNoSuchPlaceExists(String location, String kept) {
        assertThat(read("datacite", "<geoLocation>" + location + "</geoLocation>", Field.COORDINATES))
                .containsExactly(kept);
    }

    @Test
    void anyPointsSurviveTheirText() {
        Random random = new Random(27);
        for (int round = 0; round < 500; round++) {
            Coordinates place = new Coordinates(Stream.generate(() -> new Coordinates.Point(
                            (random.nextInt(179) - 89) + "." + random.nextInt(999),
                            String.valueOf(random.nextInt(361) - 180)))
                    .limit(1 + random.nextInt(6))
                    .toList());
            assertThat(Coordinates.parse(place.text())).contains(place);
        }
    }

    @Test
    void dublinCoresFormsGiveCoordinatesAndTheNameBesideThem() {
        String places =
                "<dc:coverage>east=8.6; north=50.1; name=Frankfurt</dc:coverage><dc:coverage>POLYGON((7 49, 10 49, 10 51, 7 49))</dc:coverage>";
        assertThat(read("oai_dc", places, Field.COORDINATES)).containsExactly("50.1,8.6", "49,7 49,10 51,10 49,7");
        assertThat(read("oai_dc", places, Field.GEOGRAPHIC_COVERAGE)).containsExactly("Frankfurt");
    }
}
