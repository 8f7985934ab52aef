package org.pandocms.it.harness;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import tools.jackson.databind.JsonNode;

/** Makes pictures, and puts files into the media library. */
public final class Library {

    private Library() {}

    public static JsonNode upload(Api client, String parent, String name, byte[] file) {
        return send(
                        client,
                        "/media",
                        "--cut\r\nContent-Disposition: form-data; name=\"parent\"\r\n\r\n" + parent + "\r\n",
                        name,
                        file)
                .ok()
                .json();
    }

    /** The other parts are given as they are sent. */
    public static Api.Answer send(Api client, String route, String otherParts, String name, byte[] file) {
        var form = new ByteArrayOutputStream();
        form.writeBytes((otherParts + "--cut\r\nContent-Disposition: form-data; name=\"file\"; filename=\"" + name
                        + "\"\r\n\r\n")
                .getBytes(UTF_8));
        form.writeBytes(file);
        form.writeBytes("\r\n--cut--\r\n".getBytes(UTF_8));
        return client.withHeader("Content-Type", "multipart/form-data; boundary=cut")
                .send("POST", "/-/api/v1" + route, form.toByteArray());
    }

    /** Red, green, blue and yellow, row by row. */
    public static byte[] quarters(int width, int height, String format) {
        var picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = picture.createGraphics();
        List<Color> colours = List.of(Color.RED, Color.GREEN, Color.BLUE, Color.YELLOW);
        for (int at = 0; at < 4; at++) {
            pen.setColor(colours.get(at));
            pen.fillRect(at % 2 * width / 2, at / 2 * height / 2, width / 2, height / 2);
        }
        var bytes = new ByteArrayOutputStream();
        try {
            ImageIO.write(picture, format, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** The JPEG with an EXIF block that says only its orientation. */
    public static byte[] oriented(byte[] jpeg, int orientation) {
        String text = new String(jpeg, ISO_8859_1);
        String exif =
                "\377\341\0\042Exif\0\0MM\0*\0\0\0\010\0\1\1\022\0\3\0\0\0\1\0" + (char) orientation + "\0\0\0\0\0\0";
        return (text.substring(0, 20) + exif + text.substring(20)).getBytes(ISO_8859_1);
    }

    /** As in {@code 200x100 RGBY}: its size, and the colours near its corners. */
    public static String look(byte[] file) {
        try {
            BufferedImage picture = ImageIO.read(new ByteArrayInputStream(file));
            return picture.getWidth() + "x" + picture.getHeight() + " "
                    + IntStream.range(0, 4)
                            .mapToObj(at -> new Color(picture.getRGB(
                                    picture.getWidth() * (1 + at % 2 * 8) / 10,
                                    picture.getHeight() * (1 + at / 2 * 8) / 10)))
                            .map(colour -> colour.getBlue() > 128
                                    ? "B"
                                    : colour.getGreen() < 128 ? "R" : colour.getRed() > 128 ? "Y" : "G")
                            .collect(Collectors.joining());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
