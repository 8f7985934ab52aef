package org.pandocms.it.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.pandocms.it.harness.Api;
import org.pandocms.it.harness.Checkout;
import org.pandocms.it.harness.OwnServer;

/** A server that takes few requests at once, and is then told to stop. */
@DisabledOnOs(OS.WINDOWS)
@Tag("slow")
class StrainIT {
    private static final String BODY =
            "{\"parent\":\"/content\",\"name\":\"Late%d\",\"template\":\"/templates/Aspen/Page\"}";

    @Test
    void aStartAnswersNothingUntilItIsReadyOverloadIsRefusedAndAStopLetsOpenRequestsEnd() throws IOException {
        Path data = Checkout.freshFolder("strain");
        URI url = OwnServer.freeAddress();
        CompletableFuture<Integer> firstAnswer = CompletableFuture.supplyAsync(
                () -> await().atMost(Duration.ofMinutes(5))
                        .ignoreExceptionsInstanceOf(UncheckedIOException.class)
                        .until(() -> new Api(url).page("/").status(), status -> true),
                work -> new Thread(work).start());
        try (var server = OwnServer.start(
                url, data, Map.of("PANDO_MAX_REQUESTS", "2", "JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1"))) {
            String token = Files.readString(data.resolve("token"));
            Api admin = server.visitor().withToken(token);
            assertThat(firstAnswer.join()).as("of a server that is starting").isEqualTo(200);
            try (Socket one = halfSent(server, token, 1);
                    Socket two = halfSent(server, token, 2)) {
                Api.Answer refused = admin.get("/roles");

                assertThat(refused.status()).isEqualTo(503);
                assertThat(refused.header("Retry-After")).isEqualTo("2");
                assertThat(refused.json().path("type").asString()).endsWith("Overloaded");
                assertThat(List.of("/", "/robots.txt", "/-/health"))
                        .allSatisfy(path -> server.visitor().page(path).ok());
                assertThat(finish(one)).isEqualTo("HTTP/1.1 201 Created");
                await().until(() -> admin.get("/roles").status() == 200);

                server.process().handle().destroy();
                await().atMost(Duration.ofSeconds(15))
                        .until(() -> server.visitor().page("/-/health").status() == 503);

                assertThat(finish(two)).isEqualTo("HTTP/1.1 201 Created");
            }
            assertThat(server.process().awaitEnd().output()).doesNotContain("WARN", "ERROR");
        }
    }

    /** A request that lacks its last byte, and that the server has begun to read. */
    private static Socket halfSent(OwnServer server, String token, int number) throws IOException {
        var socket = new Socket(InetAddress.getLoopbackAddress(), server.url().getPort());
        String body = BODY.formatted(number);
        socket.setSoTimeout(60_000);
        socket.getOutputStream()
                .write(("POST /-/api/v1/items HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer " + token
                                + "\r\nContent-Type: application/json\r\nExpect: 100-continue\r\nContent-Length: "
                                + body.length() + "\r\n\r\n")
                        .getBytes(UTF_8));
        assertThat(head(socket)).contains("100 Continue");
        socket.getOutputStream().write(body.substring(0, body.length() - 1).getBytes(UTF_8));
        return socket;
    }

    private static String finish(Socket socket) throws IOException {
        socket.getOutputStream().write('}');
        return head(socket).lines().findFirst().orElseThrow();
    }

    private static String head(Socket socket) throws IOException {
        var text = new StringBuilder();
        while (text.indexOf("\r\n\r\n") < 0) {
            int next = socket.getInputStream().read();
            assertThat(next).as("the answer, after %s", text).isNotNegative();
            text.append((char) next);
        }
        return text.toString();
    }
}
