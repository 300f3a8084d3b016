package fdb.harvester.variables.lists;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import fdb.harvester.bytes.Spool;
import fdb.harvester.text.Message;
import fdb.harvester.text.Refusal;
import fdb.harvester.variables.VariableList;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Reads an Open Data Format zip. Only the entries that hold metadata are unpacked, never data.csv. */
final class ZipList {

    private static final Pattern METADATA = Pattern.compile(
            "(?i)(?!__MACOSX)(?:.*/)?(metadata\\.xml|datasets?\\.csv|variables\\.csv|categories\\.csv)");
    private static final int MAX_ENTRIES = 1000;

    private ZipList() {}

    static void read(VariableList.Upload file, ListContent list) {
        try {
            // ZipFile, unlike a stream, can pass over an entry without inflating it; it needs a file.
            Path copy = Files.createTempFile("harvester", ".zip");
            try {
                Files.copy(Spool.stream(file.content()), copy, StandardCopyOption.REPLACE_EXISTING);
                read(file.name(), copy, list);
            } finally {
                Files.delete(copy);
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new Refusal("list.at", file.name(), Message.of("list.badZip", Message.causeOf(e)));
        }
    }

    private static void read(String name, Path path, ListContent list) throws IOException {
        try (ZipFile zip = new ZipFile(path.toFile(), ISO_8859_1)) {
            List<? extends ZipEntry> entries = zip.stream()
                    .filter(entry -> METADATA.matcher(entry.getName()).matches())
                    .limit(MAX_ENTRIES + 1)
                    .toList();
            if (entries.isEmpty() || entries.size() > MAX_ENTRIES) {
                throw new Refusal("list.at", name, Message.of("list.noMetadata", MAX_ENTRIES));
            }
            boolean hasXml = entries.stream().anyMatch(ZipList::isXml);
            int room = ListContent.MAX_TEXT_BYTES;
            for (ZipEntry entry :
                    entries.stream().filter(entry -> isXml(entry) == hasXml).toList()) {
                ByteBuffer content;
                try (InputStream in = zip.getInputStream(entry)) {
                    content = Spool.read(in, room);
                } catch (Refusal tooLarge) {
                    throw new Refusal(
                            "list.at",
                            name + "/" + entry.getName(),
                            Spool.tooLarge(ListContent.MAX_TEXT_BYTES).reason());
                }
                room -= content.remaining();
                list.read(new VariableList.Upload(name + "/" + entry.getName(), content), false);
            }
        }
    }

    private static boolean isXml(ZipEntry entry) {
        return entry.getName().toLowerCase(Locale.ROOT).endsWith(".xml");
    }
}
