package org.pandocms.it.rights;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.UUID;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import org.pandocms.core.item.SystemIds;
import org.pandocms.it.harness.Zips;

/** What a request sends. */
@SuppressWarnings("ArrayRecordComponent")
record Body(String type, byte[] bytes) {
    static final String MULTIPART = "multipart/form-data; boundary=part";

    static Body of(String type, String text) {
        return new Body(type, text.getBytes(UTF_8));
    }

    static Body picture() {
        var png = new ByteArrayOutputStream();
        try {
            ImageIO.write(new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB), "png", png);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Body("application/octet-stream", png.toByteArray());
    }

    static Body upload(String parent, String name) {
        return form(parent, name + ".png", picture().bytes());
    }

    static Body zipped(String parent, String name) {
        return form(parent, "all.zip", Zips.of(Map.of(name + ".png", picture().bytes())));
    }

    /** An empty parent is left out. */
    static Body form(String parent, String fileName, byte[] file) {
        var form = new ByteArrayOutputStream();
        form.writeBytes(((parent.isEmpty()
                                ? ""
                                : "--part\r\nContent-Disposition: form-data; name=\"parent\"\r\n\r\n" + parent + "\r\n")
                        + "--part\r\nContent-Disposition: form-data; name=\"file\"; filename=\"" + fileName
                        + "\"\r\n\r\n")
                .getBytes(UTF_8));
        form.writeBytes(file);
        form.writeBytes("\r\n--part--\r\n".getBytes(UTF_8));
        return new Body(MULTIPART, form.toByteArray());
    }

    /** One serialized folder, zipped. */
    static Body archive() {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("Imported.yml"));
            zip.write("---\nID: \"%s\"\nParent: \"%s\"\nTemplate: \"%s\"\nPath: /sitecore/content/Imported\n"
                    .formatted(UUID.randomUUID(), SystemIds.CONTENT, SystemIds.FOLDER_TEMPLATE)
                    .getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Body("application/zip", bytes.toByteArray());
    }
}
