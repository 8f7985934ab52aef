package org.pandocms.core.store;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where the database is, and how to sign in to it. */
public record DatabaseAddress(
        String url, @Nullable String user, @Nullable String password) {
    public static DatabaseAddress h2File(Path file) {
        // The server closes the database itself, after its last write.
        return new DatabaseAddress("jdbc:h2:file:" + file.toAbsolutePath() + ";DB_CLOSE_ON_EXIT=FALSE", "pando", "");
    }

    /** Leaves out the URL's options and the password, which may be secret. */
    @Override
    public String toString() {
        return url.replaceFirst("[?;].*", "").replaceFirst("//.*@", "//");
    }
}
