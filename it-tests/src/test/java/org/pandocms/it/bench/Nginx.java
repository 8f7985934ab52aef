package org.pandocms.it.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.pandocms.it.harness.Ports;

/** Starts a private nginx on loopback. */
final class Nginx {
    private Nginx() {}

    /** Serves the bytes from a file. */
    static ServedPage serveFile(Rig rig, byte[] page) throws IOException {
        return serveFile(rig, page, false);
    }

    /** The kernel's own copying is what nginx is best with for larger files. */
    static ServedPage serveFile(Rig rig, byte[] page, boolean sendfile) throws IOException {
        var folder = rig.folder("nginx-file");
        Files.write(Files.createDirectory(folder.resolve("files")).resolve("page.html"), page);
        Resources.write("nginx/file.conf", folder.resolve("site.conf"), Map.of("sendfile", sendfile ? "on" : "off"));
        int port = Ports.free();
        start(rig, folder, port);
        return new ServedPage("nginx, from a file", port, "/page.html");
    }

    /** Serves one PHP script at {@code /}, through the PHP-FPM on that socket. */
    static void servePhp(Rig rig, int port, Path socket, Path script) throws IOException {
        var folder = rig.folder("nginx-php");
        Resources.write("nginx/php.conf", folder.resolve("site.conf"), Map.of("socket", socket, "script", script));
        start(rig, folder, port);
    }

    private static void start(Rig rig, Path folder, int port) throws IOException {
        var configuration = Resources.write(
                "nginx/nginx.conf",
                folder.resolve("nginx.conf"),
                Map.of("port", port, "user", System.getProperty("user.name")));
        rig.serve(
                folder.getFileName().toString(),
                Programs.command("nginx", "-e", "stderr", "-p", folder, "-c", configuration),
                "start worker process");
    }
}
