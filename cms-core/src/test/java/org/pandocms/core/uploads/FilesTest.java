package org.pandocms.core.uploads;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.Library.sample;
import static org.pandocms.core.testing.Refusals.refusalOf;
import static org.pandocms.core.testing.World.DA;
import static org.pandocms.core.testing.World.EN;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.media.Media;
import org.pandocms.core.reading.Item;
import org.pandocms.core.testing.Documents;
import org.pandocms.core.testing.Library;
import org.pandocms.core.testing.World;

class FilesTest {

    @RegisterExtension
    final World world = new World(Map.of("PANDO_MEDIA_MAX_MB", "60"));

    final Library library = new Library(world);

    @Test
    void documentsGiveTheirTypeTextAndTitle() throws IOException {
        Item pdf = library.upload("Prices.PDF", Documents.pdf("Firewood by the metre", "Price list"));
        Item word = library.upload("Menu.docx", Documents.docx("Smørrebrød"));
        Item table = library.upload("Rooms.csv", "Room;Beds\r\nLoft;2".getBytes(UTF_8));
        Item broken = library.upload("Broken.pdf", "%PDF-1.7\nnothing".getBytes(UTF_8));

        assertThat(Stream.of("Mime Type", "Title", "Extracted Text").map(pdf::text))
                .containsExactly("application/pdf", "Price list", "Firewood by the metre");
        assertThat(word.text("Mime Type")).contains("wordprocessingml");
        assertThat(word.text("Extracted Text")).isEqualTo("Smørrebrød");
        assertThat(Stream.of("Mime Type", "Extracted Text").map(table::text))
                .containsExactly("text/csv", "Room;Beds Loft;2");
        assertThat(broken.text("Extracted Text")).isEmpty();
    }

    @Test
    void bytesThatContradictTheNameAreRefused() {
        byte[] program = Arrays.copyOf("MZ\u0090\0\3\0".getBytes(ISO_8859_1), 400);
        Map<String, byte[]> wrong = Map.of(
                "a.jpg",
                sample("plain.png"),
                "a.txt",
                sample("plain.png"),
                "a.pdf",
                "<html>Hi</html>".getBytes(UTF_8),
                "a.svg",
                "<html><script/></html>".getBytes(UTF_8),
                "a.docx",
                program,
                "a.mp4",
                program,
                "a.zip",
                new byte[100],
                "a.csv",
                "%PDF-1.7\n".getBytes(UTF_8));
        wrong.forEach((name, bytes) -> assertThat(library.refusal(name, bytes))
                .as(name)
                .isInstanceOf(UploadRefusal.BytesContradictName.class));
        assertThat(library.refusal("a.jpg", sample("plain.png")).message()).contains(".png file");
    }

    @Test
    void limitsAreToldInTheReadersLanguage() {
        Refusal program = library.refusal("setup.EXE", new byte[9]);
        Refusal large = library.refusal("film.bin", new byte[(60 << 20) + 1]);
        byte[] heic = Arrays.copyOf("\0\0\0\030ftypheic\0\0\0\0mif1heic".getBytes(ISO_8859_1), 200);

        assertThat(program.message()).contains("'setup.EXE'", "not allowed", "pdf");
        assertThat(program.message(Locale.forLanguageTag("da-DK"))).contains("'setup.EXE'", "ikke er tilladt");
        assertThat(large.message(Locale.GERMAN)).isEqualTo("Die Datei ist größer als die erlaubten 60 MB.");
        assertThat(large.message(Locale.KOREAN)).isEqualTo(large.message());
        assertThat(List.of(library.refusal("IMG_1.HEIC", heic), library.refusal("IMG_1.jpg", heic)))
                .allSatisfy(refusal -> assertThat(refusal.message()).contains("Export it as a JPEG"));
    }

    @Test
    void theSameBytesAreStoredOnceAndNoticedWhileTheyAreTheSame() {
        Item first = library.upload("a.png", sample("plain.png"));
        Item second = library.upload("b.png", sample("plain.png"));
        Function<Item, List<String>> twins =
                item -> world
                        .pando
                        .duplicates()
                        .of(Media.of(world.draft().require(item.id())).orElseThrow())
                        .stream()
                        .map(Item::name)
                        .toList();

        assertThat(library.files()).hasSize(1);
        assertThat(twins.apply(second)).containsExactly("a");
        world.deny("/media library/a", "read");
        assertThat(world.pando
                        .duplicates()
                        .of(Media.of(world.pando
                                        .readers()
                                        .draft(World.author(), EN)
                                        .require(second.id()))
                                .orElseThrow()))
                .isEmpty();
        library.replace(world.draft().require(first.id()), Uploads.Reach.AS_IT_IS, "c.gif", sample("plain.gif"));
        assertThat(twins.apply(second)).isEmpty();
    }

    @Test
    void aReplacementKeepsTheItemAndChangesItsAddress() {
        Item item = library.upload("plain.png");
        world.set(item.id(), "Alt", "A lake", "Focal Point", "0.1,0.1");
        Item replaced = library.replace(
                world.draft().require(item.id()), Uploads.Reach.AS_IT_IS, "other.jpg", sample("sideways.jpg"));

        assertThat(Stream.of("Alt", "Extension", "Dimensions", "Focal Point").map(replaced::text))
                .containsExactly("A lake", "jpg", "20 x 30", "");
        assertThat(replaced.path()).isEqualTo(item.path());
        assertThat(Media.of(replaced).orElseThrow().query())
                .isNotEqualTo(Media.of(item).orElseThrow().query());
        assertThat(refusalOf(() -> library.replace(replaced, Uploads.Reach.AS_IT_IS, "a.bin", new byte[5])))
                .isInstanceOf(UploadRefusal.MustStayAPicture.class);
    }

    @Test
    void aLanguageOrAVersionCanHaveAFileOfItsOwn() {
        Item item = library.upload("plain.png");
        world.set(item.id(), "Alt", "A sign", "Tags", "signs");
        Item danish = library.replace(
                world.draft().in(DA).require(item.id()), Uploads.Reach.LANGUAGE, "skilt.gif", sample("plain.gif"));
        Item second = library.replace(danish.in(EN), Uploads.Reach.NEW_VERSION, "new.jpg", sample("plain.jpg"));

        assertThat(library.served(second, "")).isEqualTo(sample("plain.jpg"));
        assertThat(library.served(second.atVersion(1), "")).isEqualTo(sample("plain.png"));
        assertThat(library.served(second.in(DA), "")).isEqualTo(sample("plain.gif"));
        assertThat(second.templateId()).isEqualTo(MediaTemplates.VERSIONED_IMAGE);
        assertThat(Stream.of("Alt", "Tags").map(second::text)).containsExactly("A sign", "signs");
        assertThat(Media.of(second.in(DA)).orElseThrow().query()).endsWith("&la=da");
        assertThat(Media.of(second).orElseThrow().query()).doesNotContain("la=");
    }

    @Test
    void aZipIsUnpackedIntoFoldersInOneChangeSet() throws IOException {
        long before = world.commits();
        byte[] png = sample("plain.png");
        unpack(zip(
                Charset.forName("IBM850"),
                Map.of(
                        "Søer/a.png",
                        png,
                        "Søer\\Small\\b.png",
                        png,
                        "c.png",
                        png,
                        "__MACOSX/Søer/._a.png",
                        new byte[3],
                        "Søer/.DS_Store",
                        new byte[3],
                        "Thumbs.db",
                        new byte[3])));

        assertThat(world.outline(Library.TOP)).isEqualTo("media library(c Søer(a Small(b)))");
        assertThat(world.commits()).isEqualTo(before + 1);
        assertThat(library.files()).hasSize(1);
    }

    @Test
    void aBadZipIsRefusedWholeAndLeavesNothing() throws IOException {
        byte[] png = sample("plain.png");
        for (String outside : List.of("../up.png", "a/../../up.png", "/etc/up.png", "C:\\up.png", "..\\up.png")) {
            assertRefused(zip(UTF_8, Map.of("fine.png", png, outside, png)), "outside it");
        }
        assertRefused(zip(UTF_8, Map.of("fine.png", png, "run.exe", png)), "'run.exe'");
        assertRefused(png, "no zip file");
        assertRefused(zip(UTF_8, Map.of("a/".repeat(30) + "deep.png", png)), "more than 20 folders");
        assertRefused(
                zip(
                        UTF_8,
                        IntStream.range(0, 2001)
                                .boxed()
                                .collect(Collectors.toMap(each -> each + ".bin", each -> new byte[1]))),
                "more than 2000 files");
        byte[] bomb = zip(UTF_8, Map.of("zeros.bin", new byte[55 << 20]));
        assertRefused(bomb, "unpacks to more than 50 MB");
        // Its directory now says that the file is small.
        ByteBuffer.wrap(bomb).putInt(new String(bomb, ISO_8859_1).lastIndexOf("PK\1\2") + 24, 1 << 24);
        assertRefused(bomb, "unpacks to more than 50 MB");
    }

    private void assertRefused(byte[] zip, String cause) {
        assertThat(refusalOf(() -> unpack(zip)).message()).contains(cause);
        assertThat(library.files()).isEmpty();
        assertThat(world.item(Library.TOP).children()).isEmpty();
    }

    private void unpack(byte[] zip) {
        Library.unchecked(() -> {
            try (ReceivedFile file = world.pando.media().uploads().receive("all.zip", new ByteArrayInputStream(zip))) {
                return world.commit(world.pando.media().uploads().unpack(Library.AT_THE_TOP, file));
            }
        });
    }

    private static byte[] zip(Charset names, Map<String, byte[]> files) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes, names)) {
            for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
