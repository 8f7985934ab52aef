package org.pandocms.core.preview;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pandocms.core.settings.Settings;
import org.pandocms.core.sites.ServerAddress;

/** Reads {@code PANDO_PREVIEW_HOST}, which keeps theme script away from the editor's session. */
public final class PreviewHost {
    private static final Pattern WITH_PORT = Pattern.compile("(.+):([0-9]{1,5})");

    private PreviewHost() {}

    /** Empty if none is set. It has the editor's scheme, and its port too unless it names one. */
    public static Optional<ServerAddress> seenFrom(ServerAddress editor, Settings settings) {
        return settings.previewHost().map(host -> {
            Matcher parts = WITH_PORT.matcher(host);
            return parts.matches()
                    ? new ServerAddress(editor.scheme(), parts.group(1), Integer.parseInt(parts.group(2)))
                    : editor.withHost(host);
        });
    }
}
