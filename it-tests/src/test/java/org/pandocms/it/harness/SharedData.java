package org.pandocms.it.harness;

import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Files;
import java.nio.file.Path;

/** Real Sitecore content, which lies outside the checkout. {@code -Dpando.test.data=DIR} says where. */
public final class SharedData {
    private SharedData() {}

    /** The named set of files. If it is absent the test is skipped, and says so. */
    public static Path folder(String name) {
        var folder = Path.of(System.getProperty("pando.test.data"), name).normalize();
        if (!Files.isDirectory(folder)) {
            var reason = "Skipping a test that needs " + folder + ", which is absent.";
            System.out.println(reason);
            abort(reason);
        }
        return folder;
    }
}
