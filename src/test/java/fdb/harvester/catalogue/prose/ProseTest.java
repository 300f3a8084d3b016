package fdb.harvester.catalogue.prose;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.metadata.RichText;
import fdb.harvester.text.Plain;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class ProseTest {
    /** A tilde stands for a line break. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        <p>Eins</p><p>4. Klassen</p>                 | Zwei~~4. Klassen       | <p>Zwei</p><p>4. Klassen</p>
        ``                                           | 4. Klassen             | 4. Klassen
        ``                                           | sex__w1 und sex__w2    | sex__w1 und sex__w2
        ``                                           | p < .05** <b> **x** "y" | p &lt; .05** &lt;b&gt; **x** "y"
        ``                                           | Eins~Zwei~~~Drei       | <p>Eins<br>Zwei</p><p>Drei</p>
        ``                                           | Liste:~- a~  1. b~  2. c~- d~Ende | <p>Liste:</p><ul><li>a<ol><li>b</li><li>c</li></ol></li><li>d</li></ul><p>Ende</p>
        ``                                           | 1. a~3. b              | 1. a<br>3. b
        Eins                                         | Eins~~Zwei             | <p>Eins</p><p>Zwei</p>
        <p>Eins</p><p>Zwei</p>                       | Eins Zwei              | <p>Eins Zwei</p>
        <p>Eins <em>zwei drei</em></p>               | Eins zwei~~drei        | <p>Eins <em>zwei</em></p><p><em>drei</em></p>
        <p>Eins</p><p><em>Zwei</em></p>              | Zwei~~Eins             | <p><em>Zwei</em></p><p>Eins</p>
        <p><em>Eins</em></p><p>Zwei</p>              | Zwei~~Eins             | <p>Zwei</p><p><em>Eins</em></p>
        <ol><li>a</li><li><em>b</em></li></ol>       | 1. a~2. neu~2. b       | <ol><li>a</li><li>neu</li><li><em>b</em></li></ol>
        <ol><li>a</li><li>b</li><li>c</li></ol>      | 2. b~3. c              | <ol><li>b</li><li>c</li></ol>
        <ul><li>a<ul><li>b</li></ul></li></ul>       | - neu~- a~  - b        | <ul><li>neu</li><li>a<ul><li>b</li></ul></li></ul>
        <ul><li>a</li><li>b</li></ul>                | - a~  - b              | <ul><li>a<ul><li>b</li></ul></li></ul>
        Mit<br>- a<br>- b                            | Mit~- a~- neu~- b      | Mit<br>- a<br>- neu<br>- b
        <a href="https://x.test/a__b">Hier</a> H<sub>2</sub>O | Dort H3O | <a href="https://x.test/a__b">Dort</a> H<sub>3</sub>O
        Siehe <a href="https://x.test">hier</a>      | Siehe hier nach        | Siehe <a href="https://x.test">hier</a> nach
        Ein <strong>altes</strong> Buch              | Ganz andere Worte      | Ganz andere Worte
        ``                                           | 1. Januar war Stichtag | 1. Januar war Stichtag
        Studie prüft <em>Lesen</em>                  | Lesen prüft die Studie | <em>Lesen</em> prüft die Studie
        <p>Eins. Mehr <a href="https://x.test">hier</a>.</p><p>Zwei drei vier.</p> | Eins.~~Zwei drei vier. Mehr hier. | <p>Eins.</p><p>Zwei drei vier. Mehr <a href="https://x.test">hier</a>.</p>
        <em>Lesen</em> und Lesen                     | Rechnen und Lesen      | <em>Rechnen</em> und Lesen
        <p>Eins</p>                                  | ``                     | ``
        """)
    void whatIsTypedComesOutAsItWasSeen(String stored, String typed, String expected) {
        assertThat(new Prose(stored).retyped(typed.replace("~", "\r\n"))).isEqualTo(expected);
    }

    @Test
    void chosenWordsGetAStyleAndLoseIt() {
        Prose text = new Prose("eins <em>zwei</em> eins");
        assertThat(text.styled("eins", 1, "strong", "")).contains("eins <em>zwei</em> <strong>eins</strong>");
        assertThat(text.styled("eins zw", 0, "a", "https://x.test/?a&\""))
                .contains("<a href=\"https://x.test/?a&amp;&quot;\">eins <em>zw</em></a><em>ei</em> eins");
        assertThat(text.styled("zwei", 0, "", "")).contains("eins zwei eins");
        assertThat(text.styled("drei", 0, "em", "")).isEmpty();
    }

    /** Stored text as the readers would leave it for any markup. Each word is there once. */
    public static String anyStored(Random random) {
        List<String> odd = List.of(
                "<p>",
                "</p>",
                "<br>",
                "<br><br>",
                "<ul><li>",
                "<ol><li>",
                "<li>",
                "</li>",
                "</ul>",
                "</ol>",
                "<b>",
                "</b>",
                "<em>",
                "</em>",
                "<sup>",
                "</sup>",
                "<a href=\"https://x.test/?a=1&amp;b=(__)\">",
                "</a>",
                "4. ",
                "- ",
                "**",
                "__",
                "&lt;",
                " &amp; ",
                "\n\n",
                "\n- ",
                " ",
                "&nbsp;",
                "😀",
                "\"",
                "[x](https://x.test)");
        return RichText.clean(IntStream.range(0, 1 + random.nextInt(30))
                .mapToObj(i -> random.nextInt(5) < 3 ? odd.get(random.nextInt(odd.size())) : " wort" + i + "x ")
                .collect(joining("", "", " schlussx")));
    }

    @Test
    void anyTextComesBackToTheByteAndAnyRetypingReadsAsTyped() {
        Random random = new Random(23);
        for (int round = 0; round < 3000; round++) {
            String stored = anyStored(random);
            Prose prose = new Prose(stored);
            assertThat(prose.retyped(prose.text())).isEqualTo(stored);

            List<String> lines = new ArrayList<>(prose.text().lines().toList());
            lines.addAll(
                    random.nextInt(lines.size() + 1),
                    new Prose(anyStored(random)).text().lines().limit(3).toList());
            lines.remove(random.nextInt(lines.size()));
            Collections.swap(lines, random.nextInt(lines.size()), random.nextInt(lines.size()));
            String typed = String.join("\n", lines);
            assertThat(withoutLayout(new Prose(prose.retyped(typed)).text()))
                    .as("%s typed over %s", typed, stored)
                    .isEqualTo(withoutLayout(typed));
        }
    }

    /** Lists are numbered anew when items come or go. */
    private static List<String> withoutLayout(String text) {
        return Plain.split(text, "\n").stream()
                .map(line -> line.replaceFirst("^\\d+\\. ", "#. "))
                .toList();
    }
}
