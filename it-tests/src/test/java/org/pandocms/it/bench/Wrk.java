package org.pandocms.it.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import tools.jackson.databind.json.JsonMapper;

/** The load generator. */
final class Wrk {
    private final Rig rig;
    private final Path script;

    Wrk(Rig rig) throws IOException {
        this.rig = rig;
        script = Resources.write("report.lua", rig.folder("wrk").resolve("report.lua"));
    }

    /** Fails on any error, and unless the page is right both before and after the load. */
    double requestsPerSecond(ServedPage page, int seconds) {
        return requestsPerSecond(page, seconds, page::verifiedBytes);
    }

    /** The same for an answer that is no page of teasers. */
    double requestsPerSecond(ServedPage page, int seconds, Supplier<byte[]> verified) {
        int size = verified.get().length;
        var command =
                Programs.command("wrk", "-t1", "-c32", "-d" + seconds + "s", "--timeout", "10s", "--script", script);
        page.requestHeaders().forEach((name, value) -> command.command().addAll(List.of("-H", name + ": " + value)));
        command.command().add(page.url());

        String output = rig.run("wrk", command);
        var counts = JsonMapper.shared().readTree(output.substring(output.lastIndexOf('{')));
        long requests = counts.required("requests").asLong();
        if (requests == 0 || counts.required("errors").asLong() > 0) {
            throw new AssertionError(page.name() + " failed under load:\n" + output);
        }
        // To wrk a redirect or an empty page is a success.
        if (counts.required("bytes").asLong() < requests * size) {
            throw new AssertionError(page.name() + " sent less than its " + size + " bytes a request:\n" + output);
        }
        // This also lets the server work off its queue before the next one's turn.
        if (verified.get().length == 0) {
            throw new AssertionError(page.name() + " is empty after the load.");
        }
        return requests * 1e6 / counts.required("microseconds").asLong();
    }
}
