package org.pandocms.core.blobs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.Library.sample;
import static org.pandocms.core.testing.Refusals.refusalOf;
import static org.pandocms.core.testing.World.ADMIN;

import com.azure.core.http.jdk.httpclient.JdkHttpClientBuilder;
import com.azure.storage.blob.BlobContainerClientBuilder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.jobs.Progress;
import org.pandocms.core.placing.RenameItem;
import org.pandocms.core.reading.Item;
import org.pandocms.core.testing.Daemon;
import org.pandocms.core.testing.Library;
import org.pandocms.core.testing.Seaweed;
import org.pandocms.core.testing.World;
import org.pandocms.core.uploads.Uploads;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.s3.S3Client;

class StoresTest {

    private static final Progress UNWATCHED = (phase, done, total) -> {};

    @TempDir
    Path folder;

    @Test
    void anotherFolder() throws Exception {
        behaves(Map.of("PANDO_MEDIA_STORE", folder.toString()), false);
    }

    @Test
    @Tag("slow")
    void s3() throws Exception {
        int port = Daemon.freePort();
        List<String> command = Seaweed.command(folder, port, Daemon::freePort);
        String endpoint = "http://127.0.0.1:" + port;
        var seaweed = new Daemon(folder, port, command.toArray(String[]::new));
        try (seaweed;
                S3Client client = S3Client.builder()
                        .endpointOverride(URI.create(endpoint))
                        .region(Region.US_EAST_1)
                        .forcePathStyle(true)
                        .credentialsProvider(() -> AwsBasicCredentials.create("key", "secret"))
                        .build()) {
            client.createBucket(ask -> ask.bucket("media"));
            behaves(
                    Map.of(
                            "PANDO_MEDIA_STORE",
                            "s3://media/site",
                            "PANDO_S3_ENDPOINT",
                            endpoint,
                            "PANDO_S3_ACCESS_KEY",
                            "key",
                            "PANDO_S3_SECRET_KEY",
                            "secret"),
                    true);
        }
    }

    @Test
    @Tag("slow")
    void azure() throws Exception {
        int port = Daemon.freePort();
        String key = Base64.getEncoder().encodeToString("a key for this test".getBytes(UTF_8));
        String connection = "DefaultEndpointsProtocol=http;AccountName=pando;AccountKey=" + key
                + ";BlobEndpoint=http://127.0.0.1:" + port + "/pando;";
        var azurite = new Daemon(
                folder,
                port,
                "env",
                "AZURITE_ACCOUNTS=pando:" + key,
                "azurite-blob",
                "--blobHost",
                "127.0.0.1",
                "--blobPort",
                "" + port,
                "--disableTelemetry",
                "--skipApiVersionCheck",
                "--silent");
        try (azurite) {
            new BlobContainerClientBuilder()
                    .connectionString(connection)
                    .containerName("media")
                    .httpClient(new JdkHttpClientBuilder().build())
                    .buildClient()
                    .create();
            behaves(Map.of("PANDO_MEDIA_STORE", "azure://media/site", "PANDO_AZURE_CONNECTION", connection), true);
        }
    }

    private static void behaves(Map<String, String> settings, boolean links) throws Exception {
        try (var world = new World(settings)) {
            var library = new Library(world);
            Blobs blobs = world.pando.blobs();
            byte[] film = new byte[9_000_000];
            new Random(1).nextBytes(film);
            Item picture = library.upload("located.png");
            Blob stored =
                    blobs.find(library.upload("film.bin", film).text("Blob")).orElseThrow();

            assertThat(library.files()).isEmpty();
            assertThat(library.pixels(picture, "w=40").getHeight()).isEqualTo(20);
            try (InputStream part = stored.open(5_000_000, 100);
                    InputStream whole = stored.open()) {
                assertThat(part.readNBytes(100)).isEqualTo(Arrays.copyOfRange(film, 5_000_000, 5_000_100));
                assertThat(whole.readNBytes(100)).isEqualTo(Arrays.copyOf(film, 100));
                // As when the same file is uploaded again during a download.
                Path again = Files.write(world.folder.resolve("again"), film);
                blobs.current.put(Blobs.hash(new ByteArrayInputStream(film)), again);
                Files.delete(again);
                assertThat(whole.readAllBytes()).isEqualTo(Arrays.copyOfRange(film, 100, film.length));
            }
            assertThat(blobs.find("0".repeat(64))).isEmpty();
            assertThat(stored.link("video/mp4", Duration.ofMinutes(1)).isPresent())
                    .isEqualTo(links);
            if (links) {
                URI link = stored.link("video/mp4", Duration.ofMinutes(1)).orElseThrow();
                assertThat(get(link).body()).isEqualTo(film);
                assertThat(get(link).headers().firstValue("Content-Type")).contains("video/mp4");
                assertThat(get(URI.create(link.toString().replaceFirst("\\?.*", "")))
                                .statusCode())
                        .isIn(401, 403);
            }

            // What the data folder held before the store was set is still served, and then moved.
            String older =
                    Blobs.inDataFolder(world.pando.settings()).put(new ByteArrayInputStream(sample("plain.gif")));
            assertThat(blobs.find(older)).isPresent();
            assertThat(world.pando.media().upkeep().move(ADMIN, UNWATCHED))
                    .isEqualTo(new Upkeep.Report(1, sample("plain.gif").length, List.of()));
            assertThat(Blobs.inDataFolder(world.pando.settings()).all()).isEmpty();
            assertThat(blobs.all()).hasSize(3).contains(older);

            assertThat(upkeep(world, 25).collect(ADMIN, false, UNWATCHED).files())
                    .isEqualTo(1);
            assertThat(blobs.all()).hasSize(2).doesNotContain(older);
        }
    }

    @Test
    void aFileIsCollectedOnlyIfItIsOldAndNothingEverNamedIt() throws IOException {
        try (var world = new World()) {
            var library = new Library(world);
            Blobs blobs = world.pando.blobs();
            Item replaced =
                    library.replace(library.upload("plain.png"), Uploads.Reach.AS_IT_IS, "b.gif", sample("plain.gif"));
            world.commit(World.deleting(replaced.id()));
            String stray = blobs.put(new ByteArrayInputStream(new byte[7]));
            String renewed = blobs.put(new ByteArrayInputStream(new byte[8]));
            assertThat(upkeep(world, 0).collect(ADMIN, false, UNWATCHED).files())
                    .isZero();

            for (Path file : library.files()) {
                Files.setLastModifiedTime(file, FileTime.from(Instant.now().minus(Duration.ofDays(2))));
            }
            blobs.put(new ByteArrayInputStream(new byte[8]));
            assertThat(upkeep(world, 0).collect(ADMIN, true, UNWATCHED)).isEqualTo(new Upkeep.Report(1, 7, List.of()));
            assertThat(blobs.all()).contains(stray);
            upkeep(world, 0).collect(ADMIN, false, UNWATCHED);
            assertThat(blobs.all()).hasSize(3).contains(renewed).doesNotContain(stray);
            assertThat(refusalOf(() ->
                                    Library.unchecked(() -> upkeep(world, 0).collect(World.author(), true, UNWATCHED)))
                            .kind())
                    .isEqualTo(Refusal.Kind.DENIED);
        }
    }

    @Test
    void movingAndRenamingAnItemTouchesNoFileAndADamagedOneIsNotMoved() throws IOException {
        try (var world = new World(Map.of("PANDO_MEDIA_FORMER_STORE", folder.toString()))) {
            var library = new Library(world);
            Item item = library.upload("plain.png");
            Path file = library.files().get(0);
            FileTime stored = Files.getLastModifiedTime(file);
            world.move(item.id(), world.folder("/media library/Other"));
            world.commit(new RenameItem(item.id().toString(), "Lake"));
            assertThat(library.files()).containsExactly(file);
            assertThat(Files.getLastModifiedTime(file)).isEqualTo(stored);

            Path damaged = Files.writeString(
                    Files.createDirectory(folder.resolve("ab")).resolve("ab".repeat(32)), "other bytes");
            assertThat(world.pando.media().upkeep().move(ADMIN, UNWATCHED).damaged())
                    .containsExactly("ab".repeat(32));
            assertThat(damaged).exists();
        }
    }

    private static Upkeep upkeep(World world, int hoursLater) {
        return new Upkeep(
                world.pando.blobs(),
                world.pando.store(),
                Clock.offset(Clock.systemUTC(), Duration.ofHours(hoursLater)));
    }

    private static HttpResponse<byte[]> get(URI address) throws IOException, InterruptedException {
        return HttpClient.newHttpClient()
                .send(HttpRequest.newBuilder(address).build(), HttpResponse.BodyHandlers.ofByteArray());
    }
}
