package org.pandocms.core.backup;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Locale;
import java.util.logging.LogManager;
import java.util.stream.Collectors;
import org.pandocms.core.item.RefusedException;
import org.pandocms.core.settings.Settings;

/** What the command line runs to check or restore a backup, since it has no core of its own. Its arguments are FILE, and to restore DIR. */
public final class RestoreProgram {
    private RestoreProgram() {}

    public static void main(String[] arguments) {
        LogManager.getLogManager().reset();
        Path file = Path.of(arguments[0]);
        try {
            System.out.println(
                    arguments.length == 1
                            ? "The backup " + file + " is whole. " + summary(check(file))
                            : "Restored " + file + " into " + arguments[1] + ". "
                                    + summary(Restore.run(file, Settings.load(Path.of(arguments[1])))));
        } catch (IOException | SQLException | RuntimeException failure) {
            String cause =
                    String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
            System.err.println((failure instanceof RefusedException
                            ? cause
                            : "The backup " + file + " could not be read or restored: " + cause)
                    + (arguments.length == 1 ? "" : " Nothing was restored."));
            System.exit(1);
        }
    }

    private static Manifest check(Path file) throws IOException {
        try (CheckedArchive archive = CheckedArchive.open(file)) {
            return archive.manifest();
        }
    }

    private static String summary(Manifest manifest) {
        return String.format(
                        Locale.ROOT,
                        "It is from %s, and has %,d rows and %,d media files, %s accounts.",
                        manifest.made(),
                        manifest.tables().values().stream()
                                .mapToLong(Manifest.Table::rows)
                                .sum(),
                        manifest.media(),
                        manifest.accounts() ? "with" : "without")
                + manifest.damagedMedia().stream()
                        .map(name -> System.lineSeparator() + "The media file " + name
                                + " was damaged on the server, and is left out.")
                        .collect(Collectors.joining());
    }
}
