package fdb.harvester.metadata;

import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.http.WebAddress;
import fdb.harvester.metadata.markup.SoundHtml;
import fdb.harvester.text.Plain;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.AlphaChars;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.NumericChars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.jsoup.Jsoup;

class TextPropertiesTest {

    @Provide
    Arbitrary<String> markup() {
        return Arbitraries.of(
                        "<p>",
                        "</p>",
                        "<script>",
                        "</script>",
                        "<img src=x onerror=a()>",
                        "<a href='javascript:x'>",
                        "<",
                        ">",
                        "&",
                        "&lt;",
                        "&amp;",
                        "\"",
                        "Wort",
                        " ",
                        "\n\n",
                        "<li>",
                        "<b>",
                        "<!--",
                        "\0",
                        "<svg/onload=x>",
                        "<p onclick=x>",
                        "<a href='https://example.org/' onclick=x>",
                        "<a href=' jav&#97;script:x'>",
                        "<a href=data:text/html,x>",
                        "</a>",
                        "&lt;a href=javascript:x&gt;",
                        "&lt;script&gt;",
                        "<style>",
                        "</style>",
                        "<iframe src=x>")
                .list()
                .ofMaxSize(12)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = "1", tries = 2000)
    void cleanedTextHoldsOnlyHarmlessElements(@ForAll("markup") String source) {
        assertThat(Jsoup.parseBodyFragment(Texts.normal(Field.ABSTRACT, source)).body().select("*").stream()
                        .skip(1))
                .allSatisfy(element -> {
                    assertThat(element.tagName()).isIn("p", "br", "strong", "em", "ol", "ul", "li", "sub", "sup", "a");
                    assertThat(element.attributes())
                            .allMatch(attribute -> attribute.getKey().equals("href")
                                    && attribute.getValue().matches("(?s)https?:.*"));
                });
    }

    /** Mostly sound HTML, with now and then a piece that is not. */
    private static String html(Random random, int depth) {
        List<String> texts = List.of(
                "Wort", "ä", " ", " ", "\n", "\n\n", "\n- ", "\u00a0", "\u200b", "&amp;", "&", "&nbsp;", "&quot;",
                "&#10;", "&#60;", "&uuml;", "R&D;", ">", "< 5", "<3", "\"", "<br>", "<br />");
        List<String> odd = List.of(
                "<",
                "\1",
                "\0",
                "&#1;",
                "&#0;",
                "&#150;",
                "&#x1F600;",
                "\ud83d",
                "</p>",
                "<li>",
                "<em>",
                "<a>",
                "</br>",
                "<P>",
                "<div>",
                "<em onclick=x>",
                "&notit;");
        List<String> tags = List.of(
                "p",
                "p",
                "ul",
                "ol",
                "li",
                "li",
                "strong",
                "em",
                "b",
                "i",
                "sub",
                "a href=\"https://example.org/a/../b?c=1&copy=2&amp;d=(3)#\"",
                "a href=\"http://example.org\"");
        StringBuilder html = new StringBuilder();
        for (int pieces = random.nextInt(4); pieces > 0; pieces--) {
            String tag = tags.get(random.nextInt(tags.size()));
            html.append(
                    random.nextInt(40) == 0
                            ? odd.get(random.nextInt(odd.size()))
                            : depth == 0 || random.nextBoolean()
                                    ? texts.get(random.nextInt(texts.size()))
                                    : "<" + tag + ">" + html(random, depth - 1) + "</" + tag.replaceFirst(" .*", "")
                                            + ">");
        }
        return html.toString();
    }

    @Example
    void onePassOverSoundHtmlGivesWhatTheHtmlParserGives() {
        Random random = new Random(7);
        List<String> sources = Stream.generate(() -> html(random, 3) + html(random, 3))
                .filter(source -> source.contains("<") || source.contains("&"))
                .limit(20_000)
                .toList();
        sources.forEach(source -> assertThat(RichText.clean(source)).as(source).isEqualTo(RichText.parsed(source)));
        assertThat(sources)
                .filteredOn(source -> SoundHtml.normal(source) != null)
                .hasSizeGreaterThan(sources.size() / 4);
    }

    @Property(seed = "2", tries = 300)
    void aDoiIsTheSameInEverySpelling(
            @ForAll @AlphaChars @NumericChars @Chars({'.', '-', ':', '(', '+'}) @StringLength(min = 1, max = 30)
                    String suffix) {
        String doi = "10.5072/" + suffix + "1";
        assertThat(Stream.of(
                                " " + doi + "\n",
                                "doi:" + doi,
                                doi + ".",
                                "<doi:" + doi + ">",
                                "„" + doi + "“,",
                                Doi.link(doi) + "?locatt=mode:legacy",
                                "DOI: " + doi,
                                "http://dx.doi.org/" + doi,
                                Doi.link(doi),
                                "https://doi.org/" + WebAddress.encode(doi))
                        .map(Doi::parse))
                .containsOnly(Optional.of(doi));
    }

    @Property(seed = "3", tries = 300)
    void titlesMatchWhateverTheirCaseUmlautsAndPunctuation(
            @ForAll @Size(min = 1, max = 5)
                    List<@Chars({'a', 'ä', 'ö', 'ü', 'ß', 'n', '1'}) @StringLength(min = 1, max = 6) String> words) {
        String title = String.join(" ", words);
        assertThat(Stream.of(
                                title.toUpperCase(Locale.GERMAN),
                                Normalizer.normalize(title, Normalizer.Form.NFD),
                                title.replace("ä", "ae"),
                                "„" + String.join(" – ", words) + "“.")
                        .map(Plain::folded))
                .containsOnly(Plain.folded(title));
        assertThat(Plain.folded(title + " 1")).isNotEqualTo(Plain.folded(title + " 2"));
    }

    @Example
    void datesKeepTheirPrecision() {
        assertThat(Stream.of(
                                "2020",
                                "2020-5",
                                "2020-05-01+02:00",
                                "1979-01-01T00:00:00Z",
                                "31.12.2020",
                                "2016-2019",
                                "01/02/2024",
                                "2021-02-30",
                                "bald")
                        .map(date -> Dates.parse(date).orElse("none")))
                .containsExactly(
                        "2020", "2020-05", "2020-05-01", "1979-01-01", "2020-12-31", "2016", "2024", "2021", "none");
    }

    @Provide
    Arbitrary<String> lookAlikes() {
        return Arbitraries.of(
                        "<",
                        ">",
                        "&",
                        " ",
                        " < ",
                        "Wort",
                        "x",
                        "0,05",
                        "R&D; ",
                        "&notit;",
                        "&amp ",
                        "&copy=",
                        "<Trade Union>",
                        "<b and c>",
                        "<style>",
                        "<!--",
                        "<3",
                        "=",
                        "\"",
                        "$1",
                        "\\")
                .list()
                .ofMaxSize(10)
                .map(parts -> "Text " + String.join("", parts) + " Ende");
    }

    @Property(seed = "4", tries = 3000)
    void textWithoutTagsOrEntitiesComesThroughUnchanged(@ForAll("lookAlikes") String text) {
        for (Field field : List.of(Field.TITLE, Field.CREATOR, Field.KEYWORDS, Field.ABSTRACT)) {
            assertThat(new Description.Builder().add(field, text).build().get(field))
                    .map(field::plain)
                    .containsExactly(Plain.line(text));
        }
    }
}
