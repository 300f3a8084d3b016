package fdb.harvester.bytes;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells apart the one-byte encodings in which spreadsheets on Windows, on the Mac and under DOS save German text. */
final class WesternCharsets {
    static final Charset WINDOWS = Charset.forName("windows-1252");

    private static final List<Charset> OTHERS = Stream.of("x-MacRoman", "IBM850")
            .filter(Charset::isSupported)
            .map(Charset::forName)
            .toList();
    private static final int MOST_LOOKED_AT = 20_000;

    private WesternCharsets() {}

    /** The one in which the bytes above ASCII fit their neighbours best; in doubt Windows'. */
    static Charset likeliest(ByteBuffer bytes) {
        Charset best = WINDOWS;
        long bestScore = score(bytes, WINDOWS);
        for (Charset other : OTHERS) {
            long score = score(bytes, other);
            if (score > bestScore) {
                best = other;
                bestScore = score;
            }
        }
        return best;
    }

    private static long score(ByteBuffer bytes, Charset charset) {
        byte[] all = new byte[256];
        for (int i = 0; i < all.length; i++) {
            all[i] = (byte) i;
        }
        String table = new String(all, charset);
        IntUnaryOperator at = index ->
                index < bytes.position() || index >= bytes.limit() ? ' ' : table.charAt(bytes.get(index) & 0xFF);
        return IntStream.range(bytes.position(), bytes.limit())
                .filter(index -> bytes.get(index) < 0)
                .limit(MOST_LOOKED_AT)
                .mapToLong(index -> fit(at.applyAsInt(index - 1), at.applyAsInt(index), at.applyAsInt(index + 1)))
                .sum();
    }

    /** Above 0 where German or French would have this character between those two. */
    private static int fit(int before, int character, int after) {
        boolean follows = Character.isLetter(before);
        boolean precedes = Character.isLetter(after);
        if (Character.isLetter(character) && "µºª".indexOf(character) < 0) {
            boolean wrongCase = (Character.isLowerCase(before) && Character.isUpperCase(character))
                    || (Character.isLowerCase(character) && Character.isUpperCase(after) && character != 'ß');
            boolean german = "äöüÄÖÜ".indexOf(character) >= 0 || (character == 'ß' && follows);
            return wrongCase
                    ? -3
                    : !follows && !precedes
                            ? (character == 'à' ? 1 : -1)
                            : german
                                    ? 3
                                    : "éèêàçñáíóú".indexOf(character) >= 0
                                            ? 2
                                            : "ŠšŽžŸƒ".indexOf(character) >= 0 ? 0 : 1;
        }
        if (follows && precedes) {
            return "’´–\u00a0\u00ad".indexOf(character) >= 0 ? 2 : -3;
        }
        if (follows) {
            return "“”’‘«»…²³®\u00a0".indexOf(character) >= 0 ? 3 : "€–".indexOf(character) >= 0 ? 0 : -2;
        }
        if (precedes) {
            return "“‚‘«»°µ\u00a0".indexOf(character) >= 0 ? 3 : character == '„' ? 2 : -2;
        }
        return "€§°–—…„“”«»·•²³½±×\u00a0".indexOf(character) >= 0 ? 2 : -2;
    }
}
