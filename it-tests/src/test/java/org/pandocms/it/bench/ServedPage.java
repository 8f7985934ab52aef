package org.pandocms.it.bench;

import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.pandocms.it.harness.Api;
import org.pandocms.it.harness.Api.Answer;

/** The page of teasers on one server: how to ask for it, and the headers that it must come with. */
record ServedPage(
        String name, int port, String path, Map<String, String> requestHeaders, Map<String, String> expectedHeaders) {
    ServedPage(String name, int port, String path) {
        this(name, port, path, Map.of(), Map.of());
    }

    static String origin(int port) {
        return "http://127.0.0.1:" + port;
    }

    String url() {
        return origin(port) + path;
    }

    Answer fetch() {
        var client = new Api(URI.create(origin(port)));
        for (var header : requestHeaders.entrySet()) {
            client = client.withHeader(header.getKey(), header.getValue());
        }
        return client.page(path);
    }

    /** Fetches the page, and fails unless it has every teaser whole and the expected headers. */
    byte[] verifiedBytes() {
        var answer = fetch();
        var html = answer.html();
        expect(answer, "the status", 200, answer.status());
        expect(
                answer,
                "the headings",
                each(Teaser::heading),
                html.select("main .teaser > h2").eachText());
        expect(
                answer,
                "the paragraphs",
                each(Teaser::text),
                html.select("main .teaser > p").eachText());
        var links = html.select("main .teaser > a[href$=/" + Teaser.LINKED_PAGE + "]");
        expect(answer, "the links", each(Teaser::linkText), links.eachText());
        expectedHeaders.forEach((header, value) -> expect(answer, header, value, answer.header(header)));
        return answer.bytes();
    }

    private static List<String> each(Function<Teaser, String> part) {
        return Teaser.ALL.stream().map(part).toList();
    }

    private void expect(Answer answer, String what, Object expected, Object actual) {
        if (!expected.equals(actual)) {
            throw new AssertionError("%s: %s should be %s, not %s. The answer:%n%.1000s"
                    .formatted(name, what, expected, actual, answer));
        }
    }
}
