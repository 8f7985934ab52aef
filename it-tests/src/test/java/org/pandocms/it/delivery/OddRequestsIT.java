package org.pandocms.it.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pandocms.it.harness.Journey;

/** What no HTTP client would send, written to the socket as it is. */
class OddRequestsIT extends Journey {
    static Stream<String> targets() {
        return Stream.of(
                "/?sample",
                "/?a=1&a=2&=&&",
                "/?%",
                "/?a=%zz",
                "/?%ff=%c3",
                "/%",
                "/%zz",
                "/%c3%28",
                "/about%2",
                "/about;a=b",
                "//about//",
                "/./about/../about",
                "/../../etc",
                "/about?a|b={c}",
                "/æ",
                "/" + "a".repeat(8_192),
                "/a".repeat(4_096),
                "/?" + "a=1&".repeat(2_000),
                "/about?q=" + "x".repeat(8_192),
                "/-/themes/%",
                "/-/themes/starter/x/%00",
                "/-/media/%ff.png",
                "/sitemap-0.xml",
                "/sitemap-99999999999.xml",
                "/da/da/da",
                "*",
                "http://localhost/about",
                "/?pando_mode=edit&pando_ticket=.",
                "/?pando_item=%00");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("targets")
    void anOddAddressGetsAPageOrARefusal(String target) throws IOException {
        assertThat(status("GET " + target + " HTTP/1.1\r\nHost: localhost\r\n"))
                .as("%.60s", target)
                .isIn(200, 301, 302, 400, 401, 404);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "a\"><script>",
                "localhost:x",
                "localhost:99999999999",
                "[::1",
                "a b",
                "localhost@evil.test",
                "localhost/evil"
            })
    void aHostThatIsNoNameGetsARefusalOrAPageWithoutIt(String host) throws IOException {
        String answer = send("GET /about HTTP/1.1\r\nHost: " + host + "\r\n");

        assertThat(answer).containsPattern("^HTTP/1.1 (200|400) ").doesNotContain("<script>", "evil");
    }

    @Test
    void brokenCookiesAndNoHostAtAllStillGetThePage() throws IOException {
        assertThat(status("GET /about HTTP/1.1\r\nHost: localhost\r\nCookie: ;=;\"a;" + "b=1;".repeat(150)
                        + "\r\nIf-None-Match: \"\r\n"))
                .isEqualTo(200);
        assertThat(status("GET /about HTTP/1.0\r\n")).isEqualTo(200);
    }

    private static int status(String head) throws IOException {
        return Integer.parseInt(send(head).substring(9, 12));
    }

    private static String send(String head) throws IOException {
        try (var socket = new Socket(InetAddress.getLoopbackAddress(), baseUrl().getPort())) {
            socket.setSoTimeout(60_000);
            socket.getOutputStream().write((head + "Connection: close\r\n\r\n").getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }
}
