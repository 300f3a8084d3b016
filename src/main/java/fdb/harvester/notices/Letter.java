package fdb.harvester.notices;

import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** The wording of a mail, as text and as HTML. */
public record Letter(String subject, String text, String html) {
    /** The HTML version for showing inside one of our pages, which allow no inline styles. */
    public String htmlBody() {
        Document page = Jsoup.parse(html);
        page.outputSettings().prettyPrint(false);
        page.select("[style]").removeAttr("style");
        return page.body().html();
    }
}
