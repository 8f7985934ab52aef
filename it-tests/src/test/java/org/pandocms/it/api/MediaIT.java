package org.pandocms.it.api;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.pandocms.it.harness.Api;
import org.pandocms.it.harness.Api.Answer;
import org.pandocms.it.harness.Journey;
import tools.jackson.databind.JsonNode;

class MediaIT extends Journey {
    private static final String ADDRESS = "/-/api/v1/media";
    private static final String MULTIPART = "multipart/form-data; boundary=cut";
    private static final String PARENT = text("parent", "/media library/Aspen");
    private static final String END = "--cut--\r\n";

    @Test
    void whatIsWrongIsNamedAndLeavesNoFile() throws IOException {
        byte[] png = png();
        String file = file("a.png", png);

        refused(415, "is not what its name says", PARENT, file("a.png", "<html>Hello</html>".getBytes(UTF_8)), END);
        refused(422, "is empty", PARENT, file("a.png", new byte[0]), END);
        refused(422, "incomplete", PARENT, file("a.png", Arrays.copyOf(png, png.length - 20)), END);
        refused(422, "outside", file, text("parent", "/content"), END);
        refused(400, "parent is required", file, END);
        refused(400, "file is required", PARENT, END);
        refused(400, "repeated", PARENT, file, file, END);
        refused(400, "longer than", PARENT, text("alt", "a".repeat(5000)), file, END);
        refused(400, "not whole", PARENT, file);
        refused(400, "not whole", PARENT, file("a\0.png", png), END);
        assertThat(admin().post("/media", "{}").status()).isEqualTo(415);
        assertThat(admin().send("POST", ADDRESS, png).status()).isEqualTo(400);
        assertThat(admin().withHeader("Content-Type", "multipart/form-data")
                        .send("POST", ADDRESS, png)
                        .status())
                .isEqualTo(400);
        try (var waiting = Files.list(dataFolder().resolve("uploads"))) {
            assertThat(waiting).noneMatch(path -> path.toString().endsWith(".part"));
        }
    }

    @Test
    void aBodyThatIsTooLargeIsRefusedBeforeItIsSent() throws IOException {
        try (var socket = new Socket(baseUrl().getHost(), baseUrl().getPort())) {
            socket.setSoTimeout(30_000);
            String head = String.join(
                    "\r\n",
                    "POST " + ADDRESS + " HTTP/1.1",
                    "Host: " + baseUrl().getAuthority(),
                    "Authorization: Bearer "
                            + Files.readString(dataFolder().resolve("token")).strip(),
                    "Content-Type: " + MULTIPART,
                    "Content-Length: 5000000000",
                    "\r\n");
            socket.getOutputStream().write(head.getBytes(UTF_8));

            assertThat(new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine())
                    .startsWith("HTTP/1.1 413");
        }
    }

    @Test
    void anAuthorUploadsToTheSitesFolderAndVisitorsGetThePictureOnceItIsPublished() throws IOException {
        String password = "a long enough password";
        admin().post("/users", Map.of("name", "photographer", "password", password, "roles", List.of("Author")))
                .ok();
        Api author = visitor().signedIn("photographer", password);
        byte[] png = png();
        String file = file("Bådebro.png", png);

        assertThat(upload(author, text("parent", "/media library"), file, END).status())
                .isEqualTo(403);
        Answer answer = upload(author, file, PARENT, text("alt", "En bådebro"), text("language", "da"), END);

        JsonNode item = answer.ok().json();
        assertThat(answer.status()).isEqualTo(201);
        assertThat(answer.header("Pando-Change-Set")).isNotEmpty();
        assertThat(item.path("name").asString()).isEqualTo("Bådebro");
        assertThat(item.path("language").asString()).isEqualTo("da");
        assertThat(Stream.of("Extension", "Mime Type", "Dimensions", "Alt")
                        .map(field -> item.at("/fields/" + field + "/value").asString()))
                .containsExactly("png", "image/png", "30 x 20", "En bådebro");
        String url = item.path("url").asString();
        assertThat(visitor().page(url).status()).isEqualTo(404);

        admin().post("/releases", Map.of("items", List.of(item.path("id").asString())))
                .ok();

        assertThat(visitor().page(url).ok().bytes()).isEqualTo(png);
    }

    @Test
    void uploadsOfOneNameAtOnceAreNumbered() {
        String svg = file("Mark.svg", "\n<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 3 2'/>".getBytes(UTF_8));

        assertThat(Stream.of(svg, svg, svg)
                        .parallel()
                        .map(file -> upload(admin(), PARENT, file, END).ok().json())
                        .map(item -> item.path("name").asString()))
                .containsExactlyInAnyOrder("Mark", "Mark 2", "Mark 3");
    }

    @Test
    void theDescriptionOffersAFileToChoose() {
        JsonNode description = visitor().get("/openapi.json").ok().json();

        String schema = description
                .at("/paths/~1media/post/requestBody/content/multipart~1form-data/schema/$ref")
                .asString();

        assertThat(description
                        .at(schema.substring(1) + "/properties/file/format")
                        .asString())
                .isEqualTo("binary");
    }

    private static void refused(int status, String detail, String... parts) {
        Answer answer = upload(admin(), parts);
        assertThat(answer.status()).as(answer.text()).isEqualTo(status);
        assertThat(answer.json().path("detail").asString()).contains(detail);
    }

    /** Each character of a part stands for one byte. */
    private static Answer upload(Api client, String... parts) {
        return client.withHeader("Content-Type", MULTIPART)
                .send("POST", ADDRESS, String.join("", parts).getBytes(ISO_8859_1));
    }

    private static String text(String name, String value) {
        return part("name=\"" + name + "\"", value.getBytes(UTF_8));
    }

    private static String file(String name, byte[] bytes) {
        return part("name=\"file\"; filename=\"" + name + "\"\r\nContent-Type: image/jpeg", bytes);
    }

    private static String part(String disposition, byte[] content) {
        byte[] head = ("--cut\r\nContent-Disposition: form-data; " + disposition + "\r\n\r\n").getBytes(UTF_8);
        return new String(head, ISO_8859_1) + new String(content, ISO_8859_1) + "\r\n";
    }

    private static byte[] png() throws IOException {
        var bytes = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(30, 20, BufferedImage.TYPE_INT_RGB), "png", bytes);
        return bytes.toByteArray();
    }
}
