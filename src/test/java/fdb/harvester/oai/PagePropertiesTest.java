package fdb.harvester.oai;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fdb.harvester.bytes.Decoded;
import fdb.harvester.testing.Endpoint;
import fdb.harvester.text.Refusal;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class PagePropertiesTest {

    private static OaiPage parse(byte[] page) {
        return OaiPage.parse(Decoded.response(ByteBuffer.wrap(page), null));
    }

    private static String payload(String text) {
        return "<resource xmlns=\"urn:x\"><t a='>'>" + text + "</t>\r\n</resource>";
    }

    private static String page(List<String> texts) {
        return Endpoint.list(IntStream.range(0, texts.size())
                        .mapToObj(i -> Endpoint.record("r" + i, Endpoint.DAY_ONE, payload(texts.get(i))))
                        .collect(joining("\n"))
                + "<resumptionToken>next</resumptionToken>");
    }

    @Provide
    Arbitrary<String> hostile() {
        Arbitrary<String> pieces = Arbitraries.of(
                "&",
                "<",
                ">",
                "]]>",
                "<![CDATA[",
                "<!--",
                "-->",
                "<?",
                "\1",
                "&nbsp;",
                "&#0;",
                "<b>",
                "</t>",
                "</record>",
                "<record>",
                "</metadata>",
                "</resource>",
                "</ListRecords>",
                "</OAI-PMH>",
                "<resumptionToken>evil</resumptionToken>",
                "<error code='x'/>",
                "<?xml version='1.0'?>",
                "<!DOCTYPE x>",
                "\"",
                "<a b='",
                "ä😀",
                "§",
                " ");
        return Arbitraries.frequencyOf(
                        Tuple.of(9, pieces), Tuple.of(1, Arbitraries.strings().ofMaxLength(4)))
                .list()
                .ofMaxSize(6)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = "11", tries = 5000)
    void whateverOneRecordHoldsTheOthersArriveUnchanged(
            @ForAll("hostile") String text, @ForAll @IntRange(max = 2) int position) {
        List<String> texts = new ArrayList<>(List.of("Größe &amp; mehr", "zwei 😀", "drei"));
        texts.set(position, text);
        byte[] bytes = page(texts).getBytes(UTF_8);
        for (int i = 1; i < bytes.length; i++) {
            if (bytes[i - 1] == (byte) 0xC2 && bytes[i] == (byte) 0xA7) {
                bytes[i - 1] = 'x';
            }
        }
        OaiPage page = parse(bytes);
        assertThat(page.token()).isEqualTo("next");
        assertThat(page.error()).isNull();
        assertThat(page.records()).extracting(OaiRecord::identifier).containsExactly("r0", "r1", "r2");
        for (int i = 0; i < 3; i++) {
            if (i != position) {
                assertThat(page.records().get(i).payload().xml()).isEqualTo(payload(texts.get(i)));
                assertThat(page.records().get(i).repairs()).isEmpty();
            }
        }
    }

    @Property(seed = "12", tries = 30)
    void aPageCutAtAnyByteIsNeverTakenAsComplete(@ForAll("hostile") String text) {
        // A page that is cut right behind an unescaped end of the envelope is a whole page with a broken last record.
        Assume.that(!text.contains("</OAI-PMH>"));
        byte[] bytes = page(List.of(
                        "ä <![CDATA[</record></ListRecords></OAI-PMH>]]>",
                        text,
                        "<!-- </record></ListRecords></OAI-PMH> -->"))
                .getBytes(UTF_8);
        for (int length = 0; length < bytes.length; length++) {
            byte[] cut = Arrays.copyOf(bytes, length);
            assertThatThrownBy(() -> parse(cut), "cut at %d", length).isInstanceOf(Refusal.class);
        }
    }

    @Property(seed = "13", tries = 100)
    void payloadsAreCutOutExactlyAtAnyLength(
            @ForAll @Size(min = 1, max = 8) List<@IntRange(max = 3000) Integer> lengths) {
        List<String> texts =
                lengths.stream().map(length -> "ü\r\n&lt;".repeat(length)).toList();
        assertThat(parse(page(texts).getBytes(UTF_8)).records())
                .extracting(record -> record.payload().xml())
                .isEqualTo(texts.stream().map(PagePropertiesTest::payload).toList());
    }
}
