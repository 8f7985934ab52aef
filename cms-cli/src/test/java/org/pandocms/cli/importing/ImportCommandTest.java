package org.pandocms.cli.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.pandocms.cli.Pando;

/** The command against scripted answers. LauncherIT runs it against a real server. */
@Timeout(60)
class ImportCommandTest {
    private static final String RUNNING = "{\"id\": \"7\", \"state\": \"running\", \"phase\": \"Reading files\"}";

    private record Answer(int status, String body) {}

    private final Queue<Answer> answers = new ConcurrentLinkedQueue<>();
    private final List<String> completeRequests = new CopyOnWriteArrayList<>();
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private HttpServer server;

    @TempDir
    Path folder;

    @BeforeEach
    void start() throws IOException {
        Files.writeString(folder.resolve("a.yml"), "ID: 1");
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                exchange.getRequestBody().transferTo(OutputStream.nullOutputStream());
                completeRequests.add(exchange.getRequestMethod() + " " + exchange.getRequestURI() + " "
                        + exchange.getRequestHeaders().getFirst("Authorization"));
                var answer = answers.remove();
                exchange.sendResponseHeaders(answer.status(), 0);
                exchange.getResponseBody().write(answer.body().getBytes(UTF_8));
            }
        });
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void printsARefusalAndNothingElse() {
        answers.add(new Answer(401, "{\"title\": \"Unauthorized\", \"detail\": \"This token has expired.\"}"));

        assertThat(run()).isEqualTo(1);
        assertThat(err.toString().lines()).containsExactly("This token has expired.");
    }

    @Test
    void printsEachLineOfAFailedJob() {
        answers.add(new Answer(202, RUNNING));
        answers.add(new Answer(200, """
                {"state": "failed", "problem": {"detail": "a.yml, line 3: \\u001b[31m\\nb.yml, line 9"}}"""));

        assertThat(run()).isEqualTo(1);
        assertThat(err.toString().lines()).containsExactly("a.yml, line 3: ?[31m", "b.yml, line 9");
    }

    @Test
    void saysSoWhenTheServerIsNotPando() {
        answers.add(new Answer(200, "<html>"));

        assertThat(run()).isEqualTo(1);
        assertThat(err.toString()).contains("does not answer as Pando does").hasLineCount(1);
    }

    @Test
    void saysSoWhenTheServerHasStopped() {
        server.stop(0);

        assertThat(run()).isEqualTo(1);
        assertThat(err.toString()).startsWith("No server answers at http://").hasLineCount(1);
    }

    @Test
    void aDamagedArchiveBreaksOffTheUploadOfTheFilesBeforeIt() throws IOException {
        var large = new byte[2_000_000];
        new Random(1).nextBytes(large);
        Files.write(folder.resolve("large.yml"), large);
        var damaged = Files.writeString(folder.resolve("site.zip"), "not a zip");

        assertThat(run(damaged.toString())).isEqualTo(1);
        assertThat(err.toString()).contains("site.zip is damaged").hasLineCount(1);
        server.stop(0);
        assertThat(completeRequests).isEmpty();
    }

    @Test
    void followsTheJobAndNamesEachPhaseOnce() {
        answers.add(new Answer(202, RUNNING));
        answers.add(new Answer(200, RUNNING));
        answers.add(new Answer(200, "{\"state\": \"done\", \"result\": {\"taken\": 1, \"created\": 1}}"));

        assertThat(run("--publish")).isZero();
        assertThat(out.toString().lines())
                .startsWith("Sending files", "Reading files", "", "Imported 1 item: 1 new, 0 updated, 0 unchanged.");
        assertThat(completeRequests)
                .containsExactly(
                        "POST /-/api/v1/imports?publish=true&dryRun=false Bearer secret",
                        "GET /-/api/v1/jobs/7 Bearer secret",
                        "GET /-/api/v1/jobs/7 Bearer secret");
    }

    private int run(String... more) {
        var url = "http://127.0.0.1:" + server.getAddress().getPort();
        return Pando.commandLine(Map.of("PANDO_URL", url, "PANDO_TOKEN", "secret"))
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(Stream.concat(Stream.of("import", folder.toString()), Stream.of(more))
                        .toArray(String[]::new));
    }
}
