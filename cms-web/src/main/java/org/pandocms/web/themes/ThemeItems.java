package org.pandocms.web.themes;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.pandocms.core.Pando;
import org.pandocms.core.item.Sha256;
import org.pandocms.core.packages.ItemPackage;

/** Installs the items in a theme's {@code items} folder as a package, whenever they have changed. */
record ThemeItems(Pando pando) {
    void install(ThemeFolder theme) {
        if (!theme.items().isEmpty()) {
            String name = theme.name().substring(0, 1).toUpperCase(Locale.ROOT)
                    + theme.name().substring(1) + " theme";
            pando.packages()
                    .install(new ItemPackage(
                            name, Sha256.hex(theme.items().toString()), () -> zipped(theme, pando.importer()::read)));
        }
    }

    private static <T> T zipped(ThemeFolder theme, Function<Path, T> use) {
        try {
            Path file = Files.createTempFile("items", ".zip");
            try {
                try (var zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
                    for (String path : theme.items().keySet()) {
                        zip.putNextEntry(new ZipEntry(path));
                        Files.copy(theme.root().resolve(path), zip);
                    }
                }
                return use.apply(file);
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
