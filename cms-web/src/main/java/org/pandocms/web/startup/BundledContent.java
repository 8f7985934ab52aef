package org.pandocms.web.startup;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.pandocms.core.Pando;
import org.pandocms.core.identity.User;
import org.pandocms.core.importing.Importer;
import org.pandocms.core.item.Sha256;
import org.pandocms.core.jobs.Progress;
import org.pandocms.core.packages.ItemPackage;
import org.pandocms.core.publishing.Publisher;
import org.pandocms.web.importing.Uploads;

/** Installs the starter theme's items whenever they change, and the sample site once. */
record BundledContent(Pando pando) {
    private static final String THEME_ITEMS = "/pando/themes/starter/items.zip";
    private static final String SAMPLE_SITE = "/pando/sample/aspen.zip";
    private static final List<String> SAMPLE_ROLES = List.of("sitecore\\Author", "sitecore\\Approver", Publisher.ROLE);

    void install() throws IOException {
        pando.packages()
                .install(new ItemPackage(
                        "Starter theme",
                        contentHash(THEME_ITEMS),
                        () -> fromFile(THEME_ITEMS, pando.importer()::read)));
        // Each step can be done again, so a first start that was killed half way is finished by the next.
        pando.facts().establish("sample site", () -> {
            SAMPLE_ROLES.stream()
                    .filter(role -> !pando.accounts().exists(role))
                    .forEach(role -> pando.accounts().createRole(User.SYSTEM, role, Set.of()));
            fromFile(
                    SAMPLE_SITE,
                    zip -> pando.importer().run(User.SYSTEM, zip, Importer.Mode.PUBLISH, Progress.UNWATCHED));
            return "installed";
        });
    }

    /** Hashes the files and not the zip, whose timestamps and order change with every build. */
    private static String contentHash(String resource) throws IOException {
        var files = new TreeMap<String, String>();
        try (var zip = new ZipInputStream(open(resource))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), Sha256.hex(zip.readAllBytes()));
            }
        }
        return Sha256.hex(files.toString());
    }

    private <T> T fromFile(String resource, Function<Path, T> use) {
        try (InputStream bytes = open(resource)) {
            Path file = Uploads.keep(pando.settings(), bytes);
            try {
                return use.apply(file);
            } finally {
                Uploads.discard(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static InputStream open(String resource) {
        return requireNonNull(BundledContent.class.getResourceAsStream(resource), resource);
    }
}
