package fdb.harvester.search.words;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A word, or a number, and its place in a text.
 *
 * @param word in lower case, without the marks that stood inside it
 * @param attached whether no space stands between it and the one before, as in "work-life" and "covid19"
 */
public record Token(String word, int start, int end, boolean attached) {
    /** As in "Erzieher:innen", "Schüler*in" and "Lehrer(innen)". */
    private static final Pattern GENDER_MARK = Pattern.compile("(?i)[:*_/·(]-?(?=innen|in(?!\\p{L}))");

    private static final Pattern POSSESSIVE = Pattern.compile("(?i)['’´`ʼ]s(?!\\p{L})");

    /** Anything longer is no word that someone would type. */
    private static final int LONGEST = 100;

    /** More attached tokens than this are not written as one word. */
    private static final int LONGEST_CHAIN = 5;

    /** A word without any character from here on is composed already. Sparing it that saves a twentieth of indexing. */
    private static final int FIRST_MARK = 0x300;

    public static List<Token> of(String text) {
        List<Token> tokens = new ArrayList<>();
        int lastEnd = -2;
        for (int at = 0; at < text.length(); ) {
            int first = text.codePointAt(at);
            if (!isInWord(first)) {
                at += Character.charCount(first);
                continue;
            }
            Token token = read(
                    text, at, at == lastEnd || (at == lastEnd + 1 && !Character.isWhitespace(text.charAt(lastEnd))));
            tokens.add(token);
            at = token.end();
            lastEnd = at;
        }
        return tokens;
    }

    private static Token read(String text, int start, boolean attached) {
        StringBuilder word = new StringBuilder();
        boolean digits = Character.isDigit(text.codePointAt(start));
        boolean marked = false;
        int at = start;
        while (at < text.length() && word.length() < LONGEST) {
            int next = text.codePointAt(at);
            if (isInWord(next)
                    ? Character.isDigit(next) == digits
                    : Character.getType(next) == Character.NON_SPACING_MARK) {
                word.appendCodePoint(next);
                marked |= next >= FIRST_MARK;
                at += Character.charCount(next);
                if (Character.isIdeographic(next)) {
                    break;
                }
            } else if (Character.getType(next) == Character.FORMAT) {
                at += Character.charCount(next);
            } else {
                int behindMark = digits || next == ' ' ? at : behind(GENDER_MARK, text, at);
                if (behindMark == at) {
                    at = next == ' ' ? at : behind(POSSESSIVE, text, at);
                    break;
                }
                at = behindMark;
            }
        }
        return new Token(
                (marked ? Normalizer.normalize(word, Normalizer.Form.NFC) : word.toString()).toLowerCase(Locale.ROOT),
                start,
                at,
                attached);
    }

    private static boolean isInWord(int character) {
        return Character.isLetterOrDigit(character) && character != 'ʼ';
    }

    private static int behind(Pattern mark, String text, int at) {
        Matcher matcher = mark.matcher(text).region(at, text.length());
        return matcher.lookingAt() ? matcher.end() : at;
    }

    public boolean isNumber() {
        return Character.isDigit(word.codePointAt(0));
    }

    /** The words that result if the token at that place is written together with the one, or with all, that are attached to it. */
    public static List<String> joinedAt(List<Token> tokens, int place) {
        int end = place + 1;
        while (end < tokens.size()
                && end <= place + LONGEST_CHAIN
                && tokens.get(end).attached()
                && !(tokens.get(end).isNumber() && tokens.get(end - 1).isNumber())) {
            end++;
        }
        if (end == place + 1) {
            return List.of();
        }
        String pair = tokens.get(place).word() + tokens.get(place + 1).word();
        String all = tokens.get(place).attached() || end > place + LONGEST_CHAIN
                ? pair
                : tokens.subList(place, end).stream().map(Token::word).collect(joining());
        return all.equals(pair) ? List.of(pair) : List.of(pair, all);
    }
}
