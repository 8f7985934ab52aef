package org.pandocms.web.locks;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.locks.Lock;
import org.pandocms.core.reading.ContentReader;

/** A lock, as the API gives it. */
public record LockJson(
        @Schema(description = "The item that was checked out. For a page's own content, that may be the page.")
        String itemId,

        @Schema(description = "Null if the caller may not read that item.") @Nullable
        String path,

        String owner,
        String since,

        @Schema(description = "When the owner last checked out or changed anything, to within a minute.")
        String lastActive) {
    static LockJson of(Lock lock, ContentReader draft) {
        return new LockJson(
                lock.item().toString(),
                draft.item(lock.item()).map(item -> item.path().toString()).orElse(null),
                lock.owner(),
                lock.since().toString(),
                lock.lastActive().toString());
    }
}
