package org.pandocms.it.bench;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds installed programs, also in {@code /usr/sbin}, which an ordinary user's path lacks. */
final class Programs {
    private Programs() {}

    /** The command, not yet started. */
    static ProcessBuilder command(String program, Object... arguments) {
        var words = new ArrayList<>(List.of(find(program).toString()));
        Stream.of(arguments).map(Object::toString).forEach(words::add);
        return new ProcessBuilder(words);
    }

    static AssertionError missing(Object what) {
        return new AssertionError(what + " is not installed: run scripts/install-test-tools pages.");
    }

    private static Path find(String program) {
        return Stream.concat(Stream.of(System.getenv("PATH").split(File.pathSeparator)), Stream.of("/usr/sbin"))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> missing(program));
    }
}
