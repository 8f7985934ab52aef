package org.pandocms.core.uploads;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.media.Media;
import org.pandocms.core.modelling.ChangeTemplate;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.Right;
import org.pandocms.core.templates.Scope;
import org.pandocms.core.versions.AddVersion;

/** Gives a media item another file. It keeps its id, so all that links to it shows the new one. */
record ReplaceFile(String item, Language language, Uploads.Reach reach, Admitted file) implements Action<ItemId> {

    /** These describe the old file, and go unless the new one has them too. */
    private static final List<String> DERIVED =
            List.of("Width", "Height", "Dimensions", "Extracted Text", Media.FOCAL_POINT);

    @Override
    public ItemId applyTo(ChangeSet changes) {
        Item old = ContentReader.within(changes, language).require(item);
        FieldValue blob = old.field(Media.BLOB).orElseThrow(() -> new UploadRefusal.NotMedia(old.path()).exception());
        boolean picture = old.is(MediaTemplates.IMAGE) || old.field("Width").isPresent();
        if (picture && !file.isPicture()) {
            throw new UploadRefusal.MustStayAPicture(old.path()).exception();
        }
        if (reach != Uploads.Reach.AS_IT_IS && blob.definition().scope() == Scope.SHARED) {
            // What was shared goes into each version that the item has, so the other languages keep the old file.
            old.reader().requireInAll(Right.WRITE, old);
            new ChangeTemplate(
                            item, (picture ? MediaTemplates.VERSIONED_IMAGE : MediaTemplates.VERSIONED_FILE).toString())
                    .applyTo(changes);
        }
        if (reach == Uploads.Reach.NEW_VERSION) {
            new AddVersion(item, language, null).applyTo(changes);
        }
        Item target = ContentReader.within(changes, language).require(item);
        Map<String, @Nullable String> values = new HashMap<>();
        DERIVED.forEach(name -> values.put(name, null));
        values.putAll(file.facts());
        file.suggestions().forEach((name, value) -> {
            if (target.exists() && target.text(name).isEmpty()) {
                values.put(name, value);
            }
        });
        values.keySet().removeIf(name -> target.field(name).isEmpty());
        return new SaveFields(item, language, 0, values, null).applyTo(changes);
    }

    @Override
    public String event() {
        return "item:save";
    }
}
