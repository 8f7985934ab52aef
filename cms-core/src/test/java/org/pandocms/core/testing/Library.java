package org.pandocms.core.testing;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.Refusals.refusalOf;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.pandocms.core.fields.NameValues;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.media.Media;
import org.pandocms.core.media.MediaFiles;
import org.pandocms.core.pictures.Recipe;
import org.pandocms.core.reading.Item;
import org.pandocms.core.uploads.ReceivedFile;
import org.pandocms.core.uploads.Uploads;

/** Short ways to fill and read a world's media library. */
public record Library(World world) {

    public static final String TOP = "/media library";
    public static final Uploads.Target AT_THE_TOP = new Uploads.Target(World.ADMIN, TOP, "", World.EN);

    public static byte[] sample(String name) {
        return unchecked(() -> {
            try (InputStream in = requireNonNull(Library.class.getResourceAsStream("/pictures/" + name))) {
                return in.readAllBytes();
            }
        });
    }

    public Item upload(String name, byte[] bytes) {
        return upload(AT_THE_TOP, name, new ByteArrayInputStream(bytes));
    }

    public Item upload(String sample) {
        return upload(sample, sample(sample));
    }

    public Item upload(Uploads.Target target, String name, InputStream bytes) {
        ItemId id = unchecked(() -> world.pando.media().uploads().add(target, name, bytes, ""));
        return world.draft().require(id);
    }

    public Item replace(Item item, Uploads.Reach reach, String name, byte[] bytes) {
        return unchecked(() -> {
            try (ReceivedFile file = world.pando.media().uploads().receive(name, new ByteArrayInputStream(bytes))) {
                ItemId id = world.commit(world.pando.media().uploads().replace(item, reach, file));
                return world.draft().in(item.language()).require(id);
            }
        });
    }

    /** What is served for a recipe, which is given as parameters. */
    public byte[] served(Item item, String query) {
        Map<String, String> given = NameValues.parse(query);
        return unchecked(() -> {
            MediaFiles.Served file = world.pando
                    .media()
                    .files()
                    .find(Media.of(item).orElseThrow(), Recipe.parse(name -> given.getOrDefault(name, "")))
                    .orElseThrow();
            try (InputStream in = file.bytes().open(0, file.size())) {
                return in.readAllBytes();
            }
        });
    }

    public BufferedImage pixels(Item item, String query) {
        return unchecked(() -> ImageIO.read(new ByteArrayInputStream(served(item, query))));
    }

    /** The refusal of an upload, which must have left no file. */
    public Refusal refusal(String name, byte[] bytes) {
        List<Path> before = files();
        Refusal refusal = refusalOf(() -> upload(name, bytes));
        assertThat(files()).isEqualTo(before);
        return refusal;
    }

    public List<Path> files() {
        return unchecked(() -> {
            try (Stream<Path> all = Files.walk(world.folder)) {
                return all.filter(Files::isRegularFile).sorted().toList();
            }
        });
    }

    public interface Reading<T> {
        T get() throws IOException;
    }

    public static <T> T unchecked(Reading<T> reading) {
        try {
            return reading.get();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
