package fdb.harvester.xml;

import fdb.harvester.bytes.Decoded;
import fdb.harvester.text.Message;
import fdb.harvester.text.Plain;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Entities;

/** XML text after the damage that endpoints commonly do to it has been undone, and what was done. */
public record Repaired(String text, List<Message> repairs) {

    private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]");
    private static final Pattern SUSPECT =
            Pattern.compile("<!\\[CDATA\\[|<!--|]]>|<\\?(?i:xml)\\s[^<>]{0,200}\\?>|<!DOCTYPE[^<>\\[]{0,500}>"
                    + "|&(?:#[xX]([0-9a-fA-F]{1,8});|#([0-9]{1,9});|([A-Za-z][A-Za-z0-9]{0,31});)?|<(?![\\p{L}_/!?])");
    private static final Set<String> PREDEFINED = Set.of("amp", "lt", "gt", "quot", "apos");

    public static Repaired of(String damaged) {
        Set<String> kinds = new LinkedHashSet<>();
        String text = damaged;
        if (Decoded.hasStrayBytes(text)) {
            kinds.add("repair.encoding");
            text = Decoded.mended(text);
        }
        if (CONTROL.matcher(text).find()) {
            kinds.add("repair.control");
            text = CONTROL.matcher(text)
                    .replaceAll(control -> replacementFor(control.group().charAt(0)));
        }
        StringBuilder mended = new StringBuilder(text.length() + 64);
        Matcher suspect = SUSPECT.matcher(text);
        int at = 0;
        while (suspect.find(at)) {
            mended.append(text, at, suspect.start());
            String found = suspect.group();
            if (found.equals("<![CDATA[") || found.equals("<!--")) {
                int end = text.indexOf(found.equals("<!--") ? "-->" : "]]>", suspect.end());
                at = end < 0 ? text.length() : end + 3;
                mended.append(text, suspect.start(), at);
            } else {
                at = suspect.end();
                mended.append(mend(suspect, kinds));
            }
        }
        mended.append(text, at, text.length());
        return new Repaired(mended.toString(), kinds.stream().map(Message::of).toList());
    }

    private static String mend(Matcher suspect, Set<String> kinds) {
        String found = suspect.group();
        if (found.startsWith("<?") || found.startsWith("<!")) {
            kinds.add("repair.declaration");
            return "";
        }
        if (found.startsWith("&#")) {
            long code =
                    suspect.group(1) != null ? Long.parseLong(suspect.group(1), 16) : Long.parseLong(suspect.group(2));
            if (isLegal(code) && !found.startsWith("&#X")) {
                return found;
            }
            kinds.add("repair.control");
            return isLegal(code) ? "&#" + code + ";" : replacementFor(code);
        }
        String name = suspect.group(3);
        if (name != null && PREDEFINED.contains(name)) {
            return found;
        }
        if (name != null && Entities.isNamedEntity(name)) {
            kinds.add("repair.entity");
            return Plain.escaped(Entities.getByName(name));
        }
        kinds.add("repair.markup");
        return Plain.escaped(found);
    }

    /** Word processors leave vertical tabs and form feeds between words. */
    private static String replacementFor(long code) {
        return code == 0x0B || code == 0x0C ? " " : "";
    }

    private static boolean isLegal(long code) {
        return code == 9
                || code == 10
                || code == 13
                || (code >= 0x20 && code < 0xD800)
                || (code >= 0xE000 && code < 0xFFFE)
                || (code >= 0x10000 && code <= 0x10FFFF);
    }
}
