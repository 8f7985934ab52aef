package org.pandocms.core.uploads;

import java.io.IOException;
import java.io.InputStream;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.blobs.Blobs;
import org.pandocms.core.identity.TokenScope;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.Batch;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.journal.Journal;
import org.pandocms.core.media.Media;
import org.pandocms.core.media.MediaFiles;
import org.pandocms.core.pictures.Recipe;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.Right;

/**
 * Makes media items of files. A door first has the place checked, then lets the file be received, and then commits the
 * action that it is given. A file is stored only if that action would be accepted.
 */
public final class Uploads {

    private static final int MAX_DEPTH = 20;

    /**
     * Where a file is to go.
     *
     * @param folders a path below the parent, such as {@code 2026/Spring}, which is made as needed. It may be empty
     */
    public record Target(User user, String parent, String folders, Language language) {}

    /** Which languages and versions get a replacement. */
    public enum Reach {
        /** All, unless the item already has a file for each version. Then it is the latest in the language. */
        AS_IT_IS,
        LANGUAGE,
        NEW_VERSION
    }

    private final Journal journal;
    private final Blobs blobs;
    private final MediaFiles files;
    private final Admission admission;

    public Uploads(Journal journal, Blobs blobs, MediaFiles files, Admission admission) {
        this.journal = journal;
        this.blobs = blobs;
        this.files = files;
        this.admission = admission;
    }

    public Limits limits() {
        return admission.limits();
    }

    /** All steps at once. The stream is read only if the user may add there, and is left open. */
    public ItemId add(Target target, String fileName, InputStream bytes, String alt) throws IOException {
        requirePlace(target);
        try (ReceivedFile file = receive(fileName, bytes)) {
            return journal.commit(target.user(), keep(target, file, alt)).result();
        }
    }

    public void requirePlace(Target target) {
        target.user().require(TokenScope.WRITE);
        journal.rehearse(
                target.user(),
                new AddMedia(
                        target.parent(),
                        foldersIn(target.folders()),
                        "File",
                        MediaTemplates.FILE,
                        target.language(),
                        Map.of()));
    }

    /** Streams the bytes into a file that lasts until it is closed. A wrong extension is refused before they are read. */
    public ReceivedFile receive(String fileName, InputStream bytes) throws IOException {
        var file = new ReceivedFile(fileName, blobs.temporary());
        try {
            limits().requireName(file.name());
            limits().requireSize(file.fill(bytes, limits().maxBytes()));
            return file;
        } catch (IOException | RuntimeException e) {
            file.close();
            throw e;
        }
    }

    public Action<ItemId> keep(Target target, ReceivedFile file, String alt) throws IOException {
        Admitted admitted = admission.admit(file);
        return stored(target.user(), adding(target, List.of(), file, admitted, alt), Map.of(admitted.hash(), file));
    }

    /** Adds every file of a zip, in its folders, or none. */
    public Action<List<ItemId>> unpack(Target target, ReceivedFile archive) throws IOException {
        try (var unpacked = new Unpacked()) {
            unpacked.read(archive, limits(), blobs);
            var additions = new ArrayList<AddMedia>();
            var byHash = new HashMap<String, ReceivedFile>();
            for (Unpacked.Entry entry : unpacked.entries) {
                Admitted admitted = admission.admit(entry.file());
                byHash.put(admitted.hash(), entry.file());
                additions.add(adding(target, entry.folders(), entry.file(), admitted, ""));
            }
            return stored(target.user(), new AddAll(new Batch(additions)), byHash);
        }
    }

    private record AddAll(Batch batch) implements Action<List<ItemId>> {
        @Override
        public List<ItemId> applyTo(ChangeSet changes) {
            return batch.applyTo(changes).stream().map(ItemId.class::cast).toList();
        }

        @Override
        public String event() {
            return batch.event();
        }
    }

    /** The first step of a replacement. */
    public static void requireReplaceable(Item item) {
        item.reader().user().require(TokenScope.WRITE);
        item.reader().require(Right.WRITE, item);
        if (item.field(Media.BLOB).isEmpty()) {
            throw new UploadRefusal.NotMedia(item.path()).exception();
        }
    }

    public Action<ItemId> replace(Item item, Reach reach, ReceivedFile file) throws IOException {
        requireReplaceable(item);
        Admitted admitted = admission.admit(file);
        return stored(
                item.reader().user(),
                new ReplaceFile(item.id().toString(), item.language(), reach, admitted),
                Map.of(admitted.hash(), file));
    }

    /** Replaces a picture's file by what a recipe makes of it. The history keeps the old one. */
    public Action<ItemId> edit(Item item, Recipe recipe) throws IOException {
        requireReplaceable(item);
        Media media = Media.of(item).orElseThrow(() -> new UploadRefusal.NotMedia(item.path()).exception());
        // Without an extension, the bytes give it one.
        try (var file = new ReceivedFile("Picture", blobs.temporary())) {
            files.develop(media, recipe, file.path());
            Admitted admitted = admission.admit(file);
            if (!recipe.focus().equals(Recipe.Point.CENTRE)) {
                admitted.facts().put(Media.FOCAL_POINT, recipe.focusInCrop().toString());
            }
            return stored(
                    item.reader().user(),
                    new ReplaceFile(item.id().toString(), item.language(), Reach.AS_IT_IS, admitted),
                    Map.of(admitted.hash(), file));
        }
    }

    private static AddMedia adding(
            Target target, List<String> deeper, ReceivedFile file, Admitted admitted, String alt) {
        Map<String, @Nullable String> fields = new HashMap<>(admitted.facts());
        fields.putAll(admitted.suggestions());
        if (!alt.isBlank() && admitted.isPicture()) {
            fields.put("Alt", alt.strip());
        }
        List<String> folders = Stream.concat(foldersIn(target.folders()).stream(), deeper.stream())
                .toList();
        return new AddMedia(target.parent(), folders, file.stem(), admitted.template(), target.language(), fields);
    }

    private <T> Action<T> stored(User user, Action<T> action, Map<String, ReceivedFile> byHash) throws IOException {
        journal.rehearse(user, action);
        for (Map.Entry<String, ReceivedFile> file : byHash.entrySet()) {
            blobs.put(file.getKey(), file.getValue().path());
        }
        return action;
    }

    static List<String> foldersIn(String path) {
        List<String> names = Stream.of(
                        Normalizer.normalize(path, Normalizer.Form.NFC).split("[/\\\\]", -1))
                .filter(name -> !name.isBlank() && !name.matches("\\.+"))
                .toList();
        if (names.size() > MAX_DEPTH) {
            throw new UploadRefusal.TooDeep(path, MAX_DEPTH).exception();
        }
        return names;
    }
}
