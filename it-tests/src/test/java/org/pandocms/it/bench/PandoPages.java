package org.pandocms.it.bench;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.pandocms.cli.data.DataFolder;
import org.pandocms.it.harness.Api;
import org.pandocms.it.harness.Launcher;
import org.pandocms.it.harness.Ports;

/** The page of teasers in a Pando that its launcher has started, with its caches and without. */
record PandoPages(ServedPage cached, ServedPage uncached) {
    private static final String HOST = "bench.localhost";

    static PandoPages start(Rig rig, Path data) throws IOException {
        var theme = data.resolve("themes").resolve(TeaserSite.THEME);
        Resources.write("pando/bench-page.html", theme.resolve("layouts/bench-page.html"));
        Resources.write("pando/bench-teaser.html", theme.resolve("components/bench-teaser/bench-teaser.html"));
        int port = Ports.free();
        rig.serve("pando", Launcher.command("start", "--port", port, "--data", data), "Pando is ready at");

        String token = Files.readString(new DataFolder(data).token()).strip();
        new TeaserSite(new Api(URI.create(ServedPage.origin(port))).withToken(token)).publishOn(HOST);

        String host = HOST + ":" + port;
        var cached = new ServedPage("Pando, cached", port, "/", Map.of("Host", host), Map.of("Pando-Cache", "hit"));
        // The first request fills the cache.
        cached.fetch().ok();
        // A request with credentials goes past both the page cache and the fragment cache.
        var uncached = new ServedPage(
                "Pando, uncached",
                port,
                "/",
                Map.of("Host", host, "Authorization", "Bearer " + token),
                Map.of("Pando-Cache", "miss"));
        return new PandoPages(cached, uncached);
    }
}
