package org.pandocms.core.uploads;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pandocms.core.testing.Library.sample;
import static org.pandocms.core.testing.Refusals.refusalOf;
import static org.pandocms.core.testing.World.ADMIN;
import static org.pandocms.core.testing.World.DA;
import static org.pandocms.core.testing.World.EN;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.blobs.Blob;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.item.RefusedException;
import org.pandocms.core.pictures.Picture;
import org.pandocms.core.pictures.PictureRefusal;
import org.pandocms.core.placing.PlacingRefusal;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.RightsRefusal;
import org.pandocms.core.testing.Library;
import org.pandocms.core.testing.World;

class UploadsTest {
    private static final String LIBRARY = "/media library";

    /** Each is stored 30 wide and 20 high. */
    private static final List<String> SAMPLES = List.of(
            "plain.jpg",
            "plain.png",
            "plain.gif",
            "plain.webp",
            "plain.avif",
            "progressive.jpg",
            "lossless.webp",
            "moving.png",
            "moving.gif",
            "moving.webp",
            "moving.avif",
            "sideways.jpg",
            "sideways.png",
            "sideways.avif");

    @RegisterExtension
    final World world = new World(Map.of("PANDO_MEDIA_MAX_MB", "20"));

    final Library library = new Library(world);

    @Test
    void aWrongPlaceIsRefusedBeforeAByteIsRead() {
        assertThat(refusal(World.author(), LIBRARY, failing(), EN)).isInstanceOf(RightsRefusal.Denied.class);
        assertThat(refusal(ADMIN, "/content", failing(), EN)).isInstanceOf(UploadRefusal.OutsideMediaLibrary.class);
        assertThat(refusal(ADMIN, LIBRARY + "/None", failing(), EN)).isInstanceOf(PlacingRefusal.NoSuchParent.class);
        assertThat(refusal(ADMIN, LIBRARY, failing(), new Language("fi")).message())
                .contains("fi");
    }

    @Test
    void whatIsNoPictureIsRefusedWhateverItsName() {
        for (String text : List.of("Hello", "<html><svg xmlns='http://www.w3.org/2000/svg'/></html>", "%PDF-1.7\n")) {
            assertThat(refusal(text.getBytes(UTF_8))).isInstanceOf(UploadRefusal.BytesContradictName.class);
        }
        assertThat(refusal(new byte[0])).isEqualTo(new UploadRefusal.EmptyFile("a.png"));
    }

    @Test
    void aPictureThatIsCutShortAnywhereIsRefused() {
        for (byte[] whole : Stream.concat(SAMPLES.stream().map(Library::sample), Stream.of(svg("")))
                .toList()) {
            String name = "a." + upload("a", whole).text("Extension");
            for (int length = whole.length - 1; length > 0; length -= 23) {
                assertThat(library.refusal(name, Arrays.copyOf(whole, length)))
                        .isInstanceOfAny(PictureRefusal.DamagedPicture.class, UploadRefusal.BytesContradictName.class);
            }
        }
    }

    @Test
    void aPictureWithWrongBytesIsTakenOrRefusedAndNeverFails() throws IOException {
        var random = new Random(1);
        for (byte[] whole : Stream.concat(SAMPLES.stream().map(Library::sample), Stream.of(svg("")))
                .toList()) {
            for (int round = 0; round < 25; round++) {
                byte[] bytes = whole.clone();
                bytes[random.nextInt(Math.min(bytes.length, 300))] = (byte) random.nextInt();
                try (ReceivedFile file = world.pando.media().uploads().receive("a", new ByteArrayInputStream(bytes))) {
                    assertThat(Picture.of(file.path(), "a").format()).isNotNull();
                } catch (RefusedException e) {
                    assertThat(e.refusal()).isInstanceOf(PictureRefusal.class);
                }
            }
        }
    }

    @Test
    void anEndlessFileIsRefusedAtTheLimit() {
        var endless = new InputStream() {
            @Override
            public int read() {
                return 0;
            }

            @Override
            public int read(byte[] into, int offset, int length) {
                return length;
            }
        };

        assertThat(refusal(ADMIN, LIBRARY, endless, EN)).isEqualTo(new UploadRefusal.FileTooLarge(20 << 20));
    }

    @Test
    void aSmallFileThatClaimsAHugeSizeIsRefused() {
        byte[] png = sample("plain.png");
        ByteBuffer.wrap(png).putInt(16, 60_000).putInt(20, 60_000);

        assertThat(refusal(png)).isInstanceOf(PictureRefusal.TooManyPixels.class);
    }

    @Test
    void anSvgMayHaveADoctypeButNoEntities() {
        String root = "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 3 2'>";
        String entities = "<?xml version='1.0'?><!DOCTYPE svg [<!ENTITY a 'aaaa'><!ENTITY b '&a;&a;'>]>";

        assertThat(library.refusal("a.svg", (entities + root + "&b;</svg>").getBytes(UTF_8)))
                .isEqualTo(new PictureRefusal.DeclaresEntities());
        assertThat(upload("a.svg", ("\n<!DOCTYPE svg SYSTEM 'absent.dtd'>" + root + "</svg>").getBytes(UTF_8))
                        .text("Dimensions"))
                .isEqualTo("3 x 2");
    }

    @Test
    void anUploadThatBreaksOffLeavesNoFile() {
        var bytes = new SequenceInputStream(new ByteArrayInputStream(sample("plain.png")), failing());

        assertThatThrownBy(() -> world.pando.media().uploads().add(Library.AT_THE_TOP, "a.png", bytes, ""))
                .hasMessage("The line broke");
        assertThat(library.files()).isEmpty();
    }

    @Test
    void anAuthorsPictureBecomesAnItemWithItsFile() throws IOException {
        world.openToAuthors(LIBRARY);
        byte[] jpeg = sample("plain.jpg");

        ItemId id = world.pando
                .media()
                .uploads()
                .add(
                        new Uploads.Target(World.author(), LIBRARY, "", DA),
                        "Søen.JPEG",
                        new ByteArrayInputStream(jpeg),
                        "En sø");

        Item item = world.draft().in(DA).require(id);
        assertThat(item.path()).hasToString("/media library/Søen");
        assertThat(Stream.of("Extension", "Mime Type", "Size", "Width", "Height", "Alt")
                        .map(item::text))
                .containsExactly("jpeg", "image/jpeg", Integer.toString(jpeg.length), "30", "20", "En sø");
        Path stored = world.pando
                .blobs()
                .find(item.text("Blob"))
                .flatMap(Blob::file)
                .orElseThrow()
                .toRealPath();
        assertThat(stored).hasBinaryContent(jpeg);
        assertThat(library.files()).containsExactly(stored);
    }

    @Test
    void theBytesGiveTheExtensionAndTheUprightSize() {
        assertThat(SAMPLES).allSatisfy(name -> {
            Item item = upload("pasted", sample(name));
            assertThat(name).endsWith("." + item.text("Extension"));
            assertThat(item.text("Dimensions")).as(name).isEqualTo(name.startsWith("sideways") ? "20 x 30" : "30 x 20");
        });
    }

    @Test
    void anSvgsSizeComesFromItsLengthsOrItsViewBox() {
        assertThat(Stream.of(
                                "width='40px' height='10.4'",
                                "width='1in' height='36pt'",
                                "viewBox='-5,-5 160 100'",
                                "width='100%' height='50' viewBox='0 0 160 100'",
                                "width='auto'")
                        .map(attributes -> upload("a", svg(attributes)).text("Dimensions")))
                .containsExactly("40 x 10", "96 x 48", "160 x 100", "80 x 50", "");
    }

    @Test
    void aNameIsMadeValidAndNumberedIfTaken() {
        assertThat(Stream.of("lake.png", "Lake.PNG", "C:\\Photos\\a: b?.v2.png", "../../up.png", ".png")
                        .map(name -> upload(name, sample("plain.png")).name()))
                .containsExactly("lake", "Lake 2", "a b .v2", "up", "Unnamed");
    }

    private Item upload(String name, byte[] bytes) {
        return library.upload(name, bytes);
    }

    private Refusal refusal(byte[] bytes) {
        return refusal(ADMIN, LIBRARY, new ByteArrayInputStream(bytes), EN);
    }

    /** The refusal, which must have left no file. */
    private Refusal refusal(User user, String parent, InputStream bytes, Language language) {
        Refusal refusal =
                refusalOf(() -> library.upload(new Uploads.Target(user, parent, "", language), "a.png", bytes));
        assertThat(library.files()).isEmpty();
        return refusal;
    }

    private static byte[] svg(String attributes) {
        return ("<svg xmlns='http://www.w3.org/2000/svg' " + attributes + "><path d='M0 0h9v9z'/></svg>")
                .getBytes(UTF_8);
    }

    private static InputStream failing() {
        return new InputStream() {
            @Override
            public int read() throws IOException {
                throw new IOException("The line broke");
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                return read();
            }
        };
    }
}
