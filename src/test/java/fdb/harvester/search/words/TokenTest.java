package fdb.harvester.search.words;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TokenTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Erzieher:innen, Lehrer*in    | erzieherinnen lehrerin
            Schüler/-innen Kolleg(innen) | schülerinnen kolleginnen
            Thema:Inklusion              | thema inklusion
            Women´s O'Brien              | women o brien
            COVID19 ZA9876 v_12          | covid 19 za 9876 v 12
            Bil\u00addung Zoe\u0308      | bildung zoë
            """)
    void marksInsideWordsAreRead(String text, String words) {
        assertThat(Token.of(text).stream().map(Token::word).collect(joining(" ")))
                .isEqualTo(words);
    }

    @Property(seed = "16", tries = 500)
    void tokensLieInOrderInsideAnyTextAndHaveTerms(
            @ForAll @Chars({'a', 'Ü', 'i', 'n', 's', '1', ' ', ':', '-', '\'', 'ʼ', '\u00ad', '\u0308', '中', '\ud83d'})
                    String text) {
        List<Token> tokens = Token.of(text);
        for (int place = 0; place < tokens.size(); place++) {
            assertThat(tokens.get(place).start())
                    .isBetween(
                            place == 0 ? 0 : tokens.get(place - 1).end(),
                            tokens.get(place).end() - 1);
            assertThat(tokens.get(place).end()).isLessThanOrEqualTo(text.length());
            assertThat(Analysis.termsAt(tokens, place)).isNotEmpty();
        }
    }
}
