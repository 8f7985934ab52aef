package org.pandocms.core.pictures;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.Library.sample;
import static org.pandocms.core.testing.Refusals.refusalOf;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.fields.NameValues;
import org.pandocms.core.media.Media;
import org.pandocms.core.reading.Item;
import org.pandocms.core.testing.Library;
import org.pandocms.core.testing.World;

class ResizingTest {

    @RegisterExtension
    final World world = new World();

    final Library library = new Library(world);

    /** The colours of the four corners, row by row. The sample is stored as RGBY. */
    private static String corners(BufferedImage picture) {
        int right = picture.getWidth() * 7 / 8;
        int bottom = picture.getHeight() * 7 / 8;
        return Stream.of(
                        picture.getRGB(right / 7, bottom / 7),
                        picture.getRGB(right, bottom / 7),
                        picture.getRGB(right / 7, bottom),
                        picture.getRGB(right, bottom))
                .map(Color::new)
                .map(colour -> colour.getBlue() > 128
                        ? "B"
                        : colour.getGreen() < 128 ? "R" : colour.getRed() > 128 ? "Y" : "G")
                .collect(Collectors.joining());
    }

    private static String shape(BufferedImage picture) {
        return picture.getWidth() + "x" + picture.getHeight() + " " + corners(picture);
    }

    private Item oriented(int orientation) {
        byte[] jpeg = sample("located.jpg");
        jpeg[new String(jpeg, ISO_8859_1).indexOf("\u0001\u0012\0\3\0\0\0\1") + 9] = (byte) orientation;
        return library.upload("photo.jpg", jpeg);
    }

    @Test
    void eachOrientationComesOutAsABrowserShowsIt() {
        assertThat(IntStream.rangeClosed(1, 8).mapToObj(each -> shape(library.pixels(oriented(each), "w=100"))))
                .containsExactly(
                        "100x50 RGBY",
                        "100x50 GRYB",
                        "100x50 YBGR",
                        "100x50 BYRG",
                        "100x200 RBGY",
                        "100x200 BRYG",
                        "100x200 YGBR",
                        "100x200 GYRB");
    }

    @Test
    void aCropIsOfThePictureAsItIsShownHoweverItIsStoredAndTurned() {
        for (int orientation = 1; orientation <= 8; orientation++) {
            Item photo = oriented(orientation);
            String expected = corners(library.pixels(photo, "w=100"));
            for (String flip : List.of("0", "1")) {
                for (int rotate = 0; rotate < 360; rotate += 90) {
                    String turned = "flip=" + flip + "&rotate=" + rotate;
                    assertThat(corners(library.pixels(photo, turned + "&w=40"))).isEqualTo(expected);
                    assertThat(corners(library.pixels(photo, turned + "&crop=0,0,0.5,0.5")))
                            .isEqualTo(expected.substring(0, 1).repeat(4));
                    expected = expected.replaceAll("(.)(.)(.)(.)", "$3$1$4$2");
                }
                expected = expected.replaceAll("(.)(.)(.)(.)", "$2$1$4$3");
            }
        }
    }

    @Test
    void aShapeIsCutAroundTheFocusAndNothingIsEnlarged() {
        Item photo = library.upload("located.png");
        assertThat(Stream.of(
                                "w=50&h=100&focus=0.1,0.5",
                                "w=50&h=100&focus=1,0",
                                "w=50&h=50",
                                "h=20",
                                "w=4000",
                                "w=1000&h=1000")
                        .map(query -> shape(library.pixels(photo, query))))
                .containsExactly(
                        "50x100 RRBB", "50x100 GGYY", "50x50 RGBY", "40x20 RGBY", "400x200 RGBY", "200x200 RGBY");
    }

    @Test
    void theSizeThatAPageIsToldIsTheSizeThatIsMade() {
        Item photo = oriented(6);
        var random = new Random(8);
        for (int round = 0; round < 40; round++) {
            var recipe = new Recipe(
                    random.nextBoolean(),
                    90 * random.nextInt(4),
                    new Recipe.Area(
                            random.nextInt(50) / 100.0,
                            random.nextInt(50) / 100.0,
                            (1 + random.nextInt(500)) / 1000.0,
                            (1 + random.nextInt(500)) / 1000.0),
                    Recipe.Point.CENTRE,
                    random.nextInt(3) * random.nextInt(200),
                    random.nextInt(2) * random.nextInt(200),
                    null);
            BufferedImage made = library.pixels(photo, recipe.query());
            assertThat(new Dimensions(made.getWidth(), made.getHeight()))
                    .as(recipe.query())
                    .isEqualTo(recipe.sizeOf(new Dimensions(200, 400)));
        }
    }

    @Test
    void webpIsWrittenAndRead() {
        byte[] webp = library.served(oriented(6), "w=60&format=webp");
        Item again = library.upload("again.webp", webp);
        assertThat(again.text("Dimensions")).isEqualTo("60 x 120");
        assertThat(shape(library.pixels(again, "w=30&format=png"))).isEqualTo("30x60 BRYG");
    }

    @Test
    void cmykAndGreyKeepTheirColours() {
        var red = new Color(library.pixels(library.upload("cmyk.jpg"), "w=20").getRGB(5, 5));
        assertThat(red.getRed()).isGreaterThan(200);
        assertThat(Math.max(red.getGreen(), red.getBlue())).isLessThan(70);
        assertThat(library.pixels(library.upload("grey.png"), "w=20").getRGB(5, 5))
                .isEqualTo(0xFF646464);
    }

    @Test
    void transparencyStaysAndIsWhiteInAJpeg() throws IOException {
        var half = new BufferedImage(64, 32, BufferedImage.TYPE_INT_ARGB);
        IntStream.range(0, 32 * 32).forEach(at -> half.setRGB(at % 32, at / 32, 0xFFFF0000));
        var png = new ByteArrayOutputStream();
        ImageIO.write(half, "png", png);
        Item logo = library.upload("logo.png", png.toByteArray());
        Item webp = library.upload("logo.webp", library.served(logo, "w=32&format=webp"));

        assertThat(library.pixels(logo, "w=32").getRGB(30, 5) >>> 24).isZero();
        assertThat(library.pixels(logo, "w=32").getRGB(2, 5)).isEqualTo(0xFFFF0000);
        assertThat(library.pixels(webp, "format=png").getRGB(30, 5) >>> 24).isZero();
        assertThat(new Color(library.pixels(logo, "format=jpg").getRGB(60, 5))).isEqualTo(Color.WHITE);
    }

    @Test
    void aGifKeepsItsFramesTimingLoopAndTransparency() throws IOException {
        byte[] gif = library.served(library.upload("walking.gif"), "w=30&format=webp");
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(gif)));

        assertThat(new String(gif, ISO_8859_1)).contains("NETSCAPE2.0");
        assertThat(reader.getNumImages(true)).isEqualTo(3);
        for (int index = 0; index < 3; index++) {
            BufferedImage frame = reader.read(index);
            var facts = (IIOMetadataNode) reader.getImageMetadata(index).getAsTree("javax_imageio_gif_image_1.0");
            assertThat(((IIOMetadataNode) facts.getElementsByTagName("GraphicControlExtension")
                                    .item(0))
                            .getAttribute("delayTime"))
                    .isEqualTo(index + 1 + "0");
            assertThat(frame.getRGB(10 * index + 5, 5)).isEqualTo(0xFFFF0000);
            assertThat(frame.getRGB((10 * index + 15) % 30, 5) >>> 24).isZero();
        }
    }

    @Test
    void whatCannotBeResizedIsServedAsItIsAndAnEditSaysWhatToDo() {
        for (String name : List.of("plain.avif", "moving.webp", "moving.png")) {
            Item item = library.upload(name);
            assertThat(library.served(item, "w=10")).isEqualTo(sample(name));
            assertThat(refusalOf(() -> Library.unchecked(
                                    () -> world.pando.media().uploads().edit(item, Recipe.NONE.sized(10, 0))))
                            .message())
                    .contains("can't resize", "JPEG or PNG");
        }
    }

    @Test
    void anEditInTheLibraryReplacesTheFileAndKeepsTheFocus() throws IOException {
        Item photo = oriented(6);
        var recipe = new Recipe(false, 0, new Recipe.Area(0, 0, 0.5, 0.5), new Recipe.Point(0.1, 0.25), 0, 0, null);
        world.commit(world.pando.media().uploads().edit(photo, recipe));

        Item edited = world.draft().require(photo.id());
        assertThat(shape(library.pixels(edited, ""))).isEqualTo("100x200 BBBB");
        assertThat(Stream.of("Dimensions", "Focal Point").map(edited::text)).containsExactly("100 x 200", "0.2,0.5");
    }

    @Test
    void theLocationIsRemovedAndAllElseStays() {
        for (String name : List.of("located.jpg", "located.png", "located.webp")) {
            Item item = library.upload(name);
            byte[] stored = library.served(item, "");
            assertThat(new String(sample(name), ISO_8859_1)).contains("SECRET-PLACE", "\0\0\0007\0\0\0\1");
            assertThat(new String(stored, ISO_8859_1))
                    .contains("Maker")
                    .doesNotContain("SECRET-PLACE", "\0\0\0007\0\0\0\1")
                    .hasSize(sample(name).length);
            assertThat(shape(library.pixels(item, "format=png"))).isEqualTo("400x200 RGBY");
        }
        assertThat(Stream.of("Make", "Latitude").map(library.upload("located.jpg")::text))
                .containsExactly("Maker", "");
    }

    @Test
    void onlyASignedRecipeCounts() {
        Media photo = Media.of(library.upload("located.png")).orElseThrow();
        Media other = Media.of(library.upload("plain.png")).orElseThrow();
        Recipe wanted = Recipe.NONE.sized(100, 50).as(Format.WEBP);
        String signed = world.pando.media().signatures().suffix(photo, wanted);
        BiFunction<Media, String, Recipe> check = (media, query) -> world.pando
                .media()
                .signatures()
                .check(media, name -> NameValues.parse(query).getOrDefault(name, ""));

        assertThat(check.apply(photo, signed)).isEqualTo(wanted);
        assertThat(List.of(
                        check.apply(other, signed),
                        check.apply(photo, signed.replace("w=100", "w=101")),
                        check.apply(photo, signed + "&rotate=90"),
                        check.apply(photo, "w=100"),
                        check.apply(photo, "w=x&sig=1")))
                .containsOnly(Recipe.NONE);
    }

    @Test
    void anUploadIsScaledToTheMaximumWidth() {
        try (var narrow = new World(Map.of("PANDO_MEDIA_MAX_WIDTH", "100"))) {
            var other = new Library(narrow);
            Item item = other.upload("located.jpg");
            assertThat(item.text("Dimensions")).isEqualTo("100 x 50");
            assertThat(shape(other.pixels(item, ""))).isEqualTo("100x50 RGBY");
            assertThat(other.served(other.upload("plain.png"), "")).isEqualTo(sample("plain.png"));
        }
    }
}
