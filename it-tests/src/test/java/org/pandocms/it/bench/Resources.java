package org.pandocms.it.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Reads this package's resources, and writes them to disk for programs that need them as files. */
final class Resources {
    private Resources() {}

    static String read(String resource) throws IOException {
        try (var stream = requireNonNull(Resources.class.getResourceAsStream(resource), resource)) {
            return new String(stream.readAllBytes(), UTF_8);
        }
    }

    static Path write(String resource, Path file) throws IOException {
        return write(resource, file, Map.of());
    }

    /** Each {@code @name@} in the resource becomes that name's value. */
    static Path write(String resource, Path file, Map<String, ?> values) throws IOException {
        String text = read(resource);
        for (var value : values.entrySet()) {
            text = text.replace("@" + value.getKey() + "@", value.getValue().toString());
        }
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
