package org.pandocms.core.uploads;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pandocms.core.testing.Refusals.refusalOf;
import static org.pandocms.core.testing.World.ADMIN;
import static org.pandocms.core.testing.World.DA;
import static org.pandocms.core.testing.World.EN;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.item.RefusedException;
import org.pandocms.core.media.Media;
import org.pandocms.core.placing.PlacingRefusal;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.RightsRefusal;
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
    final World world = new World();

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
            assertThat(refusal(text.getBytes(UTF_8))).isEqualTo(new UploadRefusal.NotAPicture("a.png"));
        }
        assertThat(refusal(new byte[0])).isEqualTo(new UploadRefusal.EmptyFile("a.png"));
    }

    @Test
    void aPictureThatIsCutShortAnywhereIsRefused() {
        for (byte[] whole : Stream.concat(SAMPLES.stream().map(UploadsTest::sample), Stream.of(svg("")))
                .toList()) {
            for (int length = whole.length - 1; length > 0; length -= 23) {
                assertThat(refusal(Arrays.copyOf(whole, length)))
                        .isInstanceOfAny(UploadRefusal.DamagedPicture.class, UploadRefusal.NotAPicture.class);
            }
        }
    }

    @Test
    void aPictureWithWrongBytesIsTakenOrRefusedAndNeverFails() throws IOException {
        var random = new Random(1);
        for (byte[] whole : Stream.concat(SAMPLES.stream().map(UploadsTest::sample), Stream.of(svg("")))
                .toList()) {
            for (int round = 0; round < 25; round++) {
                byte[] bytes = whole.clone();
                bytes[random.nextInt(Math.min(bytes.length, 300))] = (byte) random.nextInt();
                try (ReceivedFile file = world.pando.uploads().receive("a", new ByteArrayInputStream(bytes))) {
                    assertThat(Picture.of(file).format()).isNotNull();
                } catch (RefusedException e) {
                    assertThat(e.refusal()).isInstanceOf(UploadRefusal.class);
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

        assertThat(refusal(ADMIN, LIBRARY, endless, EN)).isEqualTo(new UploadRefusal.FileTooLarge(Uploads.MAX_BYTES));
    }

    @Test
    void aSmallFileThatClaimsAHugeSizeIsRefused() {
        byte[] png = sample("plain.png");
        ByteBuffer.wrap(png).putInt(16, 60_000).putInt(20, 60_000);

        assertThat(refusal(png)).isInstanceOf(UploadRefusal.TooManyPixels.class);
    }

    @Test
    void anSvgMayHaveADoctypeButNoEntities() {
        String root = "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 3 2'>";
        String entities = "<?xml version='1.0'?><!DOCTYPE svg [<!ENTITY a 'aaaa'><!ENTITY b '&a;&a;'>]>";

        assertThat(refusal((entities + root + "&b;</svg>").getBytes(UTF_8)))
                .isEqualTo(new UploadRefusal.DeclaresEntities());
        assertThat(upload("a.svg", ("\n<!DOCTYPE svg SYSTEM 'absent.dtd'>" + root + "</svg>").getBytes(UTF_8))
                        .text("Dimensions"))
                .isEqualTo("3 x 2");
    }

    @Test
    void anUploadThatBreaksOffLeavesNoFile() {
        var bytes = new SequenceInputStream(new ByteArrayInputStream(sample("plain.png")), failing());

        assertThatThrownBy(() -> world.pando.uploads().picture(ADMIN, LIBRARY, "a.png", bytes, "", EN))
                .hasMessage("The line broke");
        assertThat(files()).isEmpty();
    }

    @Test
    void anAuthorsPictureBecomesAnItemWithItsFile() throws IOException {
        world.openToAuthors(LIBRARY);
        byte[] jpeg = sample("plain.jpg");

        ItemId id = world.pando
                .uploads()
                .picture(World.author(), LIBRARY, "Søen.JPEG", new ByteArrayInputStream(jpeg), "En sø", DA);

        Item item = world.draft().in(DA).require(id);
        assertThat(item.path()).hasToString("/media library/Søen");
        assertThat(Stream.of("Extension", "Mime Type", "Size", "Width", "Height", "Alt")
                        .map(item::text))
                .containsExactly("jpeg", "image/jpeg", Integer.toString(jpeg.length), "30", "20", "En sø");
        Path stored = world.pando.blobs().find(Media.of(item).orElseThrow()).orElseThrow();
        assertThat(stored).hasBinaryContent(jpeg);
        assertThat(files()).containsExactly(stored);
    }

    @Test
    void theBytesGiveTheExtensionAndTheUprightSize() {
        assertThat(SAMPLES).allSatisfy(name -> {
            Item item = upload("wrong.txt", sample(name));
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
        assertThat(Stream.of("lake.png", "Lake.jpg", "C:\\Photos\\a: b?.v2.png", "../../up.png", ".png")
                        .map(name -> upload(name, sample("plain.png")).name()))
                .containsExactly("lake", "Lake 2", "a b .v2", "up", "Unnamed");
    }

    private Item upload(String name, byte[] bytes) {
        ItemId id = add(ADMIN, LIBRARY, name, new ByteArrayInputStream(bytes), EN);
        return world.draft().require(id);
    }

    private ItemId add(User user, String parent, String name, InputStream bytes, Language language) {
        try {
            return world.pando.uploads().picture(user, parent, name, bytes, "", language);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Refusal refusal(byte[] bytes) {
        return refusal(ADMIN, LIBRARY, new ByteArrayInputStream(bytes), EN);
    }

    /** The refusal, which must have left no file. */
    private Refusal refusal(User user, String parent, InputStream bytes, Language language) {
        Refusal refusal = refusalOf(() -> add(user, parent, "a.png", bytes, language));
        assertThat(files()).isEmpty();
        return refusal;
    }

    private List<Path> files() {
        try (Stream<Path> all = Files.walk(world.folder)) {
            return all.filter(Files::isRegularFile).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] sample(String name) {
        try (InputStream in = requireNonNull(UploadsTest.class.getResourceAsStream("/pictures/" + name))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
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
