package org.pandocms.it.bench;

import static java.nio.file.FileVisitOption.FOLLOW_LINKS;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.pandocms.it.harness.Ports;

/** WordPress at its fastest without a cache: a theme that prints only the content, and an HTML block for each teaser. */
final class WordPress {
    private static final Path INSTALLED = Path.of("/usr/share/wordpress");
    private static final String DATABASE = "wordpress";

    private WordPress() {}

    static ServedPage start(Rig rig) throws IOException {
        var folder = rig.folder("wordpress");
        var site = folder.resolve("site");
        int port = Ports.free();
        copyCore(site);
        Resources.write("wordpress/style.css", site.resolve("wp-content/themes/bare/style.css"));
        Resources.write("wordpress/index.php", site.resolve("wp-content/themes/bare/index.php"));
        Resources.write(
                "wordpress/wp-config.php",
                site.resolve("wp-config.php"),
                Map.of("socket", MariaDb.start(rig, DATABASE), "database", DATABASE, "url", ServedPage.origin(port)));
        install(rig, folder, site);
        Nginx.servePhp(rig, port, PhpFpm.start(rig), site.resolve("index.php"));
        return new ServedPage("WordPress", port, "/");
    }

    /** Leaves out this machine's own settings, plugins and themes. Debian links to libraries in other packages. */
    private static void copyCore(Path site) throws IOException {
        if (!Files.isDirectory(INSTALLED)) {
            throw Programs.missing(INSTALLED);
        }
        try (var files = Files.walk(INSTALLED, FOLLOW_LINKS)) {
            for (var file : files.filter(Files::isRegularFile).toList()) {
                var name = INSTALLED.relativize(file);
                if (!name.startsWith("wp-content") && !name.startsWith(".htaccess")) {
                    Files.createDirectories(site.resolve(name).getParent());
                    Files.copy(file, site.resolve(name));
                }
            }
        }
    }

    private static void install(Rig rig, Path folder, Path site) throws IOException {
        var blocks = Files.writeString(
                folder.resolve("blocks.html"),
                Teaser.ALL.stream()
                        .map(teaser -> "<!-- wp:html -->" + teaser.html() + "\n<!-- /wp:html -->")
                        .collect(joining()));
        var script = Resources.write("wordpress/install.php", folder.resolve("install.php"));
        String output = rig.run("wordpress-install", Programs.command("php", script, site, Teaser.PAGE_TITLE, blocks));
        if (!output.contains("Installed.")) {
            throw new AssertionError("WordPress was not installed:\n" + output);
        }
    }
}
