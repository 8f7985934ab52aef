package org.pandocms.it.content;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.azure.core.http.jdk.httpclient.JdkHttpClientBuilder;
import com.azure.storage.blob.BlobContainerClientBuilder;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.pandocms.core.testing.Seaweed;
import org.pandocms.it.editor.Page;
import org.pandocms.it.harness.Api;
import org.pandocms.it.harness.Checkout;
import org.pandocms.it.harness.Launcher;
import org.pandocms.it.harness.Library;
import org.pandocms.it.harness.OwnServer;
import org.pandocms.it.harness.Ports;
import org.pandocms.it.harness.Running;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.s3.S3Client;

/** One installation goes from its folder to S3 and on to Azure, with each way to serve. */
@Tag("slow")
class MediaStoreIT {

    private static final String KEY = Base64.getEncoder().encodeToString("a key for this test".getBytes(UTF_8));

    private final Path folder = Checkout.freshFolder("media-store");
    private final URI url = OwnServer.freeAddress();
    private final String s3 = "http://127.0.0.1:" + Ports.free();
    private final String azure = "http://127.0.0.1:" + Ports.free();
    private final String connection =
            "DefaultEndpointsProtocol=http;AccountName=pando;AccountKey=" + KEY + ";BlobEndpoint=" + azure + "/pando;";

    @Test
    void mediaMovesBetweenStoresAndIsServedByProxyByRedirectAndFromACdn() throws Exception {
        byte[] picture = Library.quarters(40, 20, "png");
        String address = "/-/media/aspen/moved.png";
        try (Running seaweed = seaweed();
                Running azurite = azurite()) {
            try (OwnServer server = start(Map.of())) {
                new Page(
                                server.admin(),
                                Library.upload(server.admin(), "/media library/Aspen", "moved.png", picture)
                                        .path("id")
                                        .asString())
                        .published();
            }
            try (OwnServer server =
                    start(Map.of("PANDO_MEDIA_STORE", "s3://media", "PANDO_MEDIA_CDN", "https://cdn.example.org"))) {
                assertThat(server.visitor().page(address).ok().bytes()).isEqualTo(picture);
                assertThat(media("move")).matches("(?s).*Moved \\d\\d files.*");
                assertThat(folder.resolve("data/blobs"))
                        .isDirectoryNotContaining(shelf -> shelf.toFile().list().length > 0);
                String shown =
                        server.visitor().page("/").html().select("main img").attr("src");
                assertThat(shown).startsWith("https://cdn.example.org/-/media/");
                assertThat(server.visitor()
                                .page(shown.replace("https://cdn.example.org", ""))
                                .ok()
                                .header("Cache-Control"))
                        .contains("s-maxage=300");
                assertThat(server.visitor()
                                .withHeader("Range", "bytes=1-3")
                                .page(address)
                                .text())
                        .isEqualTo("PNG");
            }
            try (OwnServer server = start(Map.of(
                    "PANDO_MEDIA_STORE",
                    "azure://media/site",
                    "PANDO_MEDIA_FORMER_STORE",
                    "s3://media",
                    "PANDO_MEDIA_REDIRECT",
                    "true"))) {
                assertThat(server.visitor().page(address).header("Location")).startsWith(s3);
                assertThat(server.visitor()
                                .send("HEAD", address, new byte[0])
                                .ok()
                                .header("Content-Length"))
                        .isEqualTo("" + picture.length);
                assertThat(media("move")).matches("(?s).*Moved \\d\\d files.*");
                String link = server.visitor().page(address).header("Location");
                assertThat(link).startsWith(azure).contains("se=");
                assertThat(new Api(URI.create(azure))
                                .page(link.substring(azure.length()))
                                .ok()
                                .bytes())
                        .isEqualTo(picture);
                assertThat(server.visitor()
                                .page("/-/media/aspen/log-pile.svg")
                                .ok()
                                .header("Content-Security-Policy"))
                        .isEqualTo("sandbox");
                assertThat(media("collect")).contains("Deleted 0 files");
            }
            assertThat(List.of(seaweed, azurite))
                    .allMatch(store -> store.handle().isAlive());
        }
    }

    private OwnServer start(Map<String, String> settings) {
        var all = new HashMap<>(Map.of(
                "PANDO_S3_ENDPOINT",
                s3,
                "PANDO_S3_ACCESS_KEY",
                "key",
                "PANDO_S3_SECRET_KEY",
                "secret",
                "PANDO_AZURE_CONNECTION",
                connection));
        all.putAll(settings);
        return OwnServer.start(url, folder.resolve("data"), all);
    }

    private String media(String command) {
        Running.Outcome outcome = Launcher.run("media", command, "--url", url, "--data", folder.resolve("data"));
        assertThat(outcome.exitCode()).as(outcome.output()).isZero();
        return outcome.output();
    }

    private Running seaweed() throws Exception {
        List<String> command = Seaweed.command(folder, URI.create(s3).getPort(), Ports::free);
        return ready(new ProcessBuilder(command), () -> {
            try (S3Client client = S3Client.builder()
                    .endpointOverride(URI.create(s3))
                    .region(Region.US_EAST_1)
                    .forcePathStyle(true)
                    .credentialsProvider(() -> AwsBasicCredentials.create("key", "secret"))
                    .build()) {
                client.createBucket(ask -> ask.bucket("media"));
            }
        });
    }

    private Running azurite() {
        var command = new ProcessBuilder(
                "azurite-blob",
                "--blobHost",
                "127.0.0.1",
                "--blobPort",
                "" + URI.create(azure).getPort(),
                "--disableTelemetry",
                "--skipApiVersionCheck",
                "--silent");
        command.environment().put("AZURITE_ACCOUNTS", "pando:" + KEY);
        return ready(
                command,
                () -> new BlobContainerClientBuilder()
                        .connectionString(connection)
                        .containerName("media")
                        .httpClient(new JdkHttpClientBuilder().build())
                        .buildClient()
                        .create());
    }

    private Running ready(ProcessBuilder command, ThrowingRunnable firstUse) {
        var store = new Running(command.directory(folder.toFile()));
        try {
            await().atMost(Duration.ofMinutes(2)).ignoreExceptions().untilAsserted(firstUse);
            return store;
        } catch (RuntimeException e) {
            store.close();
            throw e;
        }
    }
}
