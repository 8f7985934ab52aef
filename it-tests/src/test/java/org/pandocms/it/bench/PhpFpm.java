package org.pandocms.it.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** Starts a private PHP-FPM that compiles each script once. */
final class PhpFpm {
    private PhpFpm() {}

    /** Gives its socket. */
    static Path start(Rig rig) throws IOException {
        // Debian has the program only under a name with the version in it.
        String program = "php-fpm"
                + rig.run(
                        "php-version",
                        Programs.command("php", "-r", "echo PHP_MAJOR_VERSION, '.', PHP_MINOR_VERSION;"));
        // PHP ignores the settings of an extension that it lacks, and would be an unfairly slow peer.
        if (!rig.run("php-modules", Programs.command(program, "-m")).contains("Zend OPcache")) {
            throw Programs.missing("PHP's OPcache");
        }
        var folder = rig.folder("php-fpm");
        var socket = folder.resolve("socket");
        var configuration = Resources.write(
                "wordpress/php-fpm.conf", folder.resolve("php-fpm.conf"), Map.of("folder", folder, "socket", socket));
        rig.serve(
                "php-fpm",
                Programs.command(
                        program,
                        "--nodaemonize",
                        "--force-stderr",
                        "--allow-to-run-as-root",
                        "--fpm-config=" + configuration,
                        "-dopcache.enable=1",
                        "-dopcache.validate_timestamps=0",
                        "-dopcache.file_update_protection=0"),
                "ready to handle connections");
        return socket;
    }
}
