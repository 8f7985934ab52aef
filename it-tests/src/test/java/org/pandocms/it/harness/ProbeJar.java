package org.pandocms.it.harness;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;

/** Packs the tests' own themes and beans as a site's developer would. */
final class ProbeJar {
    private ProbeJar() {}

    static void writeTo(Path folder) throws IOException {
        Path classes = Checkout.ROOT.resolve("it-tests/target/test-classes");
        try (var jar = new JarOutputStream(
                Files.newOutputStream(Files.createDirectories(folder).resolve("probe.jar")))) {
            for (String part : List.of("pando/themes", "org/pandocms/it/probe")) {
                try (Stream<Path> files = Files.walk(classes.resolve(part))) {
                    for (Path file : files.filter(Files::isRegularFile).toList()) {
                        jar.putNextEntry(
                                new JarEntry(classes.relativize(file).toString().replace(File.separatorChar, '/')));
                        Files.copy(file, jar);
                    }
                }
            }
        }
    }
}
