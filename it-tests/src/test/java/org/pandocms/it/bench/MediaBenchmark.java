package org.pandocms.it.bench;

import static java.util.Objects.requireNonNull;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.openqa.selenium.support.ui.WebDriverWait;
import org.pandocms.core.blobs.Blobs;
import org.pandocms.core.item.SystemIds;
import org.pandocms.it.editor.Editor;
import org.pandocms.it.editor.Page;
import org.pandocms.it.harness.Api;
import org.pandocms.it.harness.Browser;
import org.pandocms.it.harness.Checkout;
import org.pandocms.it.harness.Library;
import org.pandocms.it.harness.OwnServer;
import tools.jackson.databind.json.JsonMapper;

/** Large files, pictures and large folders, on a server with its usual heap of 512 MiB. */
public final class MediaBenchmark {

    private static final long FILM_BYTES = 2L << 30;
    private static final int PHOTOS = 20;
    private static final int CHILDREN = 100_000;
    private static final double OF_NGINX = 0.6;
    private static final double AN_OPENING = 300e6;
    private static final String LIBRARY = "/media library/Aspen";

    /** From a click on a row of the tree to the end of the frame after the one in which the selector matches. */
    private static final String TIMED_CLICK = """
            const [clicked, awaited, done] = arguments, start = performance.now();
            const look = () => document.querySelector(awaited) ? requestAnimationFrame(() => done(performance.now() - start)) : requestAnimationFrame(look);
            document.querySelector(clicked).click();
            look();
            """;

    private final Path folder = Checkout.freshFolder("bench-media");
    private final Rig rig = new Rig(folder);
    private final Verdicts verdicts = new Verdicts();
    private final URI url = OwnServer.freeAddress();
    private OwnServer server = OwnServer.start(url, folder.resolve("data"), Map.of());
    private final Api admin = server.admin();

    private MediaBenchmark() throws IOException {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        System.out.printf(
                "media: Java %s, %d cores%n",
                Runtime.version(), Runtime.getRuntime().availableProcessors());
        var benchmark = new MediaBenchmark();
        try {
            benchmark.film();
            benchmark.cachedPicture(benchmark.resizes());
            benchmark.largeFolder();
        } finally {
            benchmark.server.close();
        }
        System.exit(benchmark.verdicts.allHold() ? 0 : 1);
    }

    private void film() throws IOException, InterruptedException {
        Path film = folder.resolve("film.bin");
        try (var file = new RandomAccessFile(film.toFile(), "rw")) {
            for (long at = 0; at < FILM_BYTES; at += 1 << 20) {
                file.seek(at);
                file.writeLong(at);
            }
            file.setLength(FILM_BYTES);
        }
        HttpClient client =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        long start = System.nanoTime();
        HttpResponse<String> made = client.send(
                HttpRequest.newBuilder(url.resolve("/-/api/v1/media"))
                        .header(
                                "Authorization",
                                "Bearer "
                                        + Files.readString(folder.resolve("data/token"))
                                                .strip())
                        .header("Content-Type", "multipart/form-data; boundary=cut")
                        .POST(HttpRequest.BodyPublishers.concat(
                                HttpRequest.BodyPublishers.ofString(
                                        "--cut\r\nContent-Disposition: form-data; name=\"parent\"\r\n\r\n" + LIBRARY
                                                + "\r\n--cut\r\nContent-Disposition: form-data; name=\"file\"; filename=\"film.bin\"\r\n\r\n"),
                                HttpRequest.BodyPublishers.ofFile(film),
                                HttpRequest.BodyPublishers.ofString("\r\n--cut--\r\n")))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        double up = (System.nanoTime() - start) / 1e9;
        Page item = new Page(
                        admin,
                        JsonMapper.shared().readTree(made.body()).required("id").asString())
                .published();
        start = System.nanoTime();
        String hash;
        try (InputStream back = client.send(
                        HttpRequest.newBuilder(URI.create(item.url())).build(),
                        HttpResponse.BodyHandlers.ofInputStream())
                .body()) {
            hash = Blobs.hash(back);
        }
        verdicts.fact(
                String.format(
                        Locale.ROOT,
                        "2 GiB up in %.1f s, and down unchanged in %.1f s",
                        up,
                        (System.nanoTime() - start) / 1e9),
                hash.equals(Blobs.hash(film)));
        Files.delete(film);
    }

    /** Gives the address of one of the results. */
    private String resizes() throws IOException {
        byte[] photo = photo();
        // Bytes after its end make each photo another file.
        List<String> addresses = IntStream.range(0, PHOTOS)
                .mapToObj(each -> {
                    String id = Library.upload(admin, LIBRARY, "photo.jpg", Arrays.copyOf(photo, photo.length + each))
                            .required("id")
                            .asString();
                    new Page(admin, id).published();
                    return admin.get("/media/" + id + "?format=webp&w="
                                    + List.of(960, 1920, 2560, 4096).get(each % 4))
                            .ok()
                            .json()
                            .required("url")
                            .asString();
                })
                .toList();
        ExecutorService visitors = Executors.newCachedThreadPool();
        long start = System.nanoTime();
        long resized = addresses.stream()
                .map(address ->
                        CompletableFuture.supplyAsync(() -> server.visitor().page(address), visitors))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .filter(answer -> answer.header("Content-Type").equals("image/webp"))
                .count();
        visitors.shutdown();
        verdicts.fact(
                String.format(
                        Locale.ROOT,
                        "%d of %d photos of 50 megapixels and %d MB resized at once, in %.1f s",
                        resized,
                        PHOTOS,
                        photo.length >> 20,
                        (System.nanoTime() - start) / 1e9),
                resized == PHOTOS && !server.process().output().contains("OutOfMemoryError"));
        return addresses.get(0);
    }

    /** Waves and grain, so that it compresses about as a photo does. */
    private static byte[] photo() throws IOException {
        var picture = new BufferedImage(8660, 5774, BufferedImage.TYPE_3BYTE_BGR);
        byte[] pixels = ((DataBufferByte) picture.getRaster().getDataBuffer()).getData();
        var grain = new Random(1);
        for (int at = 0; at < pixels.length; at++) {
            int x = at / 3 % 8660;
            int y = at / 3 / 8660;
            pixels[at] = (byte) (Math.abs((x * (1 + at % 3) + y * y / 900) / 3 % 400 - 200) + grain.nextInt(48));
        }
        var bytes = new ByteArrayOutputStream();
        ImageIO.write(picture, "jpg", bytes);
        return bytes.toByteArray();
    }

    private void cachedPicture(String address) throws IOException {
        byte[] picture = server.visitor().page(address).ok().bytes();
        var wrk = new Wrk(rig);
        Function<ServedPage, DoubleSupplier> load = page -> () -> wrk.requestsPerSecond(page, 10, () -> {
            if (!Arrays.equals(page.fetch().bytes(), picture)) {
                throw new AssertionError(page.name() + " serves another picture");
            }
            return picture;
        });
        List<Timing> rates = Timing.inTurns(
                1,
                3,
                load.apply(Nginx.serveFile(rig, picture, true)),
                load.apply(new ServedPage("Pando", url.getPort(), address.replaceFirst("^http://[^/]*", ""))));
        double share = rates.get(1).median() / rates.get(0).median();
        verdicts.fact(
                String.format(
                        Locale.ROOT,
                        "A cached picture of %,d bytes: %,.0f a second, nginx %,.0f. That is %.2f, and at least %.1f is wanted",
                        picture.length,
                        rates.get(1).median(),
                        rates.get(0).median(),
                        share,
                        OF_NGINX),
                share >= OF_NGINX);
    }

    private void largeFolder() {
        String template = "/templates/Starter/Teaser";
        Page large = Page.create(admin, "/content", "Large", SystemIds.FOLDER_TEMPLATE.toString(), new String[0]);
        for (int from = 0; from < CHILDREN; from += 10_000) {
            admin.post(
                            "/batch",
                            Map.of(
                                    "actions",
                                    IntStream.range(from, from + 10_000)
                                            .mapToObj(each -> Map.of(
                                                    "action",
                                                    "create",
                                                    "with",
                                                    Map.of(
                                                            "parent",
                                                            large.id(),
                                                            "name",
                                                            "Item " + each,
                                                            "template",
                                                            template,
                                                            "fields",
                                                            Map.of("Heading", "Heading " + each))))
                                            .toList()))
                    .ok();
        }
        server.process().stop();
        server.close();
        server = OwnServer.start(url, folder.resolve("data"), Map.of());
        var editor = new Editor(
                Browser.driver(),
                new WebDriverWait(Browser.driver(), Duration.ofSeconds(60), Duration.ofMillis(50)),
                url);
        editor.browser().get(url + "/pando/content?item=/content/Aspen/Home/Cabins/Star Cabin");
        editor.signIn("admin", OwnServer.PASSWORD);
        String row = ".node[data-item='" + large.id() + "']";
        editor.find(row);
        ToDoubleBiFunction<String, String> click = (clicked, awaited) -> 1e6
                * ((Number) requireNonNull(editor.browser().executeAsyncScript(TIMED_CLICK, clicked, awaited)))
                        .doubleValue();
        DoubleSupplier openFolder = () -> {
            double nanos = click.applyAsDouble(row + " .twist", ".more-nodes");
            editor.browser().executeAsyncScript(TIMED_CLICK, row + " .twist", row + "[aria-expanded=false]");
            return nanos;
        };
        Function<String, DoubleSupplier> open = path -> {
            String id = admin.item(path).required("id").asString();
            return () -> click.applyAsDouble(
                    "[data-item='" + id + "']", "#item-path [aria-current=true][href*='" + id + "']");
        };
        verdicts.time(
                "100,000 children, first after a start", new Timing(List.of(openFolder.getAsDouble())), AN_OPENING);
        List<Timing> times = Timing.inTurns(
                5,
                15,
                openFolder,
                open.apply("/content/Aspen/Home/Cabins/Shore Cabin"),
                open.apply("/content/Aspen/Home/Cabins/Star Cabin"));
        verdicts.time("100,000 children", times.get(0), AN_OPENING);
        verdicts.time("A page's form", times.get(1), AN_OPENING);
        editor.click(row + " .twist");
        editor.find(".more-nodes");
        verdicts.time(
                "An item among the 100,000",
                Timing.inTurns(5, 15, open.apply("/content/Large/Item 0"), open.apply("/content/Large/Item 1"))
                        .get(0),
                AN_OPENING);
    }
}
