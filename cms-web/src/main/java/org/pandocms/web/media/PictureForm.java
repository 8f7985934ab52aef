package org.pandocms.web.media;

import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.journal.Action;
import org.pandocms.core.uploads.ReceivedFile;
import org.pandocms.core.uploads.Uploads;
import org.pandocms.web.http.RequestRefusal;
import org.pandocms.web.rest.Inputs;

/** Gathers the parts of one upload, which may come in any order. Closing it removes the file that it holds. */
final class PictureForm implements FormParts.Taker, Closeable {
    private static final Set<String> TEXTS = Set.of("parent", "alt", "language");

    private final Uploads uploads;
    private final User user;
    private final Language byDefault;
    private final Map<String, String> texts = new HashMap<>();
    private @Nullable ReceivedFile file;

    PictureForm(Uploads uploads, User user, Language byDefault) {
        this.uploads = uploads;
        this.user = user;
        this.byDefault = byDefault;
    }

    @Override
    public void take(FormParts.Part part) throws IOException {
        if (part.name().equals("file") && file == null) {
            String parent = texts.get("parent");
            if (parent != null) {
                uploads.requirePlace(user, parent, language());
            }
            file = uploads.receive(part.fileName(), part.bytes());
        } else if (TEXTS.contains(part.name()) && !texts.containsKey(part.name())) {
            texts.put(part.name(), part.text());
        } else {
            throw new RequestRefusal.Malformed("The part " + Refusal.quote(part.name())
                            + " is unknown or repeated. Send parent, file, alt and language, each at most once.")
                    .exception();
        }
    }

    Language language() {
        String code = texts.getOrDefault("language", "");
        return code.isEmpty() ? byDefault : Language.of(code);
    }

    /** Stores the file, and gives the action that makes its item. */
    Action<ItemId> keep() throws IOException {
        String parent = Inputs.required("parent", texts.get("parent"));
        ReceivedFile received = Inputs.required("file", file);
        uploads.requirePlace(user, parent, language());
        return uploads.keep(user, parent, received, texts.getOrDefault("alt", ""), language());
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
