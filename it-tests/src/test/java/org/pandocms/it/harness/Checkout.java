package org.pandocms.it.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;

/** Places in the checkout under test. */
public final class Checkout {
    public static final Path ROOT = Path.of(System.getProperty("pando.test.checkout", ".."))
            .toAbsolutePath()
            .normalize();

    private Checkout() {}

    /** An empty folder under {@code it-tests/target}. It stays after the run, for its logs. */
    public static Path freshFolder(String name) {
        var folder = ROOT.resolve("it-tests/target").resolve(name);
        try {
            Files.createDirectories(folder);
            try (var files = Files.walk(folder)) {
                for (var file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
            return Files.createDirectory(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
