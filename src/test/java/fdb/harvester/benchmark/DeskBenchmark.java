package fdb.harvester.benchmark;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import fdb.harvester.staging.DeskScene;
import fdb.harvester.testing.Dara;
import fdb.harvester.testing.Db;
import fdb.harvester.testing.Visitor;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jsoup.nodes.Element;

/** The desk's slowest cases: very long lists in the editor, and very many duplicates of one title. */
final class DeskBenchmark {
    private static final int TIMES = 5;

    private DeskBenchmark() {}

    private static String repeated(int times, String pattern) {
        return IntStream.range(0, times).mapToObj(pattern::formatted).collect(joining());
    }

    static void run() {
        try (DeskScene scene = new DeskScene(Db.H2)) {
            scene.offer(
                    "creators",
                    Dara.study(1)
                            .with(
                                    "creator",
                                    "<creators>"
                                            + repeated(
                                                    5000,
                                                    "<creator><person><firstName>Ada</firstName><lastName>Name%d</lastName></person></creator>")
                                            + "</creators>"));
            scene.harvest(
                    "keywords",
                    Dara.study(2)
                            .with(
                                    "keywords",
                                    "<freeKeywords><freeKeyword><language>de</language><keywords>"
                                            + repeated(20_000, "<keyword>Wort %d</keyword>")
                                            + "</keywords></freeKeyword></freeKeywords>"));
            save(scene, "creators", "creator.2.name");
            save(scene, "keywords", "keywords-de");

            IntStream.range(0, 2000)
                    .forEach(i -> scene.offer("twin" + i, Dara.study(3).doi("10.5072/twin." + i)));
            scene.app.run();
            report("list of duplicates among 2,000 of one title", () -> {
                long start = System.nanoTime();
                assertThat(scene.curator.get("/admin/records?state=duplicate").body())
                        .contains("advice-");
                return System.nanoTime() - start;
            });
        }
    }

    /** From sending the form until the study's page has come. */
    private static void save(DeskScene scene, String oaiId, String input) {
        report("saving a study with many " + oaiId, () -> {
            Element form = scene.curator
                    .get("/admin/studies/" + scene.app.study(oaiId).id() + "/edit")
                    .page()
                    .selectFirst("form#page");
            Element box = form.selectFirst("[name='" + input + "']");
            box.val("x" + (box.is("textarea") ? box.wholeText() : box.val()) + "x");
            long start = System.nanoTime();
            Visitor.Got page = scene.curator.follow(scene.curator.press(form, "button:contains(Save)"));
            long took = System.nanoTime() - start;
            assertThat(page.body()).contains("has been saved");
            return took;
        });
    }

    private static void report(String what, LongSupplier nanos) {
        long[] all = LongStream.generate(nanos).limit(TIMES).toArray();
        System.out.printf(
                "%s: first %.2f s, median %.2f s%n",
                what, all[0] / 1e9, LongStream.of(all).sorted().toArray()[TIMES / 2] / 1e9);
    }
}
