package org.pandocms.it.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Starts a private MariaDB that opens no port. Its user {@code root} has no password. */
final class MariaDb {
    private MariaDb() {}

    /** Gives the socket of a server with that one empty database. */
    static Path start(Rig rig, String database) throws IOException {
        var folder = rig.folder("mariadb");
        var socket = folder.resolve("socket");
        String user = "--user=" + System.getProperty("user.name");
        String data = "--datadir=" + folder.resolve("data");
        rig.run(
                "mariadb-install-db",
                Programs.command(
                        "mariadb-install-db",
                        "--no-defaults",
                        user,
                        data,
                        "--skip-test-db",
                        "--auth-root-authentication-method=normal"));
        var firstStatements = Files.writeString(folder.resolve("init.sql"), "CREATE DATABASE " + database + ";\n");
        rig.serve(
                "mariadb",
                Programs.command(
                        "mariadbd",
                        "--no-defaults",
                        user,
                        data,
                        "--tmpdir=" + folder,
                        "--skip-networking",
                        "--socket=" + socket,
                        "--init-file=" + firstStatements),
                "ready for connections");
        return socket;
    }
}
