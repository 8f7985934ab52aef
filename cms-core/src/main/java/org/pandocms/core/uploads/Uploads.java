package org.pandocms.core.uploads;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.Journal;
import org.pandocms.core.media.BlobFolder;

/** Makes media items of pictures. Only the bytes say what a file is, and a refused one leaves nothing behind. */
public final class Uploads {
    public static final long MAX_BYTES = 50L << 20;

    private final Journal journal;
    private final BlobFolder blobs;
    private final Path waitingRoom;

    public Uploads(Journal journal, BlobFolder blobs, Path waitingRoom) {
        this.journal = journal;
        this.blobs = blobs;
        this.waitingRoom = waitingRoom;
    }

    /**
     * Adds a picture to the media library, named after its file. The stream is read only if the user may add to the
     * parent, and is left open.
     */
    public ItemId picture(
            User user, String parentReference, String fileName, InputStream bytes, String alt, Language language)
            throws IOException {
        requirePlace(user, parentReference, language);
        try (ReceivedFile file = receive(fileName, bytes)) {
            return journal.commit(user, keep(user, parentReference, file, alt, language))
                    .result();
        }
    }

    /** The first step of {@link #picture}, for a door that learns the facts one by one: refuses a wrong parent. */
    public void requirePlace(User user, String parentReference, Language language) {
        journal.rehearse(user, new AddPicture(parentReference, "Picture", AddPicture.IMAGE, language, Map.of()));
    }

    /** The second step: streams the bytes into a file that lasts until it is closed. */
    public ReceivedFile receive(String fileName, InputStream bytes) throws IOException {
        return ReceivedFile.of(fileName, bytes, waitingRoom);
    }

    /** The third step: stores the file if its item would be accepted, and gives the action that is left to commit. */
    public Action<ItemId> keep(User user, String parentReference, ReceivedFile file, String alt, Language language)
            throws IOException {
        Picture picture = Picture.of(file);
        var action = new AddPicture(
                parentReference,
                file.stem(),
                picture.format() == Format.JPEG ? AddPicture.JPEG : AddPicture.IMAGE,
                language,
                fields(file, picture, alt));
        journal.rehearse(user, action);
        try (InputStream bytes = Files.newInputStream(file.path())) {
            blobs.put(bytes);
        }
        return action;
    }

    private static Map<String, @Nullable String> fields(ReceivedFile file, Picture picture, String alt)
            throws IOException {
        Map<String, @Nullable String> fields = new HashMap<>();
        try (InputStream bytes = Files.newInputStream(file.path())) {
            fields.put("Blob", BlobFolder.hash(bytes));
        }
        fields.put("Extension", picture.format().extensionFor(file.extension()));
        fields.put("Mime Type", picture.format().mimeType());
        fields.put("Size", Long.toString(Files.size(file.path())));
        picture.dimensions().ifPresent(size -> {
            fields.put("Width", Integer.toString(size.width()));
            fields.put("Height", Integer.toString(size.height()));
            fields.put("Dimensions", size.width() + " x " + size.height());
        });
        if (!alt.isBlank()) {
            fields.put("Alt", alt.strip());
        }
        return fields;
    }
}
