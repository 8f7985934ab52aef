package org.pandocms.core.layoutediting;

import java.util.HashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.composition.Devices;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;

/**
 * Which layout an action changes.
 *
 * @param item an id or a path
 * @param version 0 for the latest
 * @param device a name, an id or a path; null for the default device
 */
public record LayoutTarget(
        String item,
        Language language,
        int version,
        Layer layer,
        @Nullable String device) {
    /** Refuses a device that doesn't exist. */
    public static ItemId deviceNamed(ContentReader reader, @Nullable String device) {
        return device == null
                ? SystemIds.DEFAULT_DEVICE
                : Devices.named(reader, device).orElseThrow(() -> new LayoutRefusal.NotA("device", device).exception());
    }

    /** Does some work on the latest state of the layout, and saves what it changed. */
    ItemId edit(ChangeSet changes, Consumer<LayerEdit> work) {
        ContentReader reader = ContentReader.within(changes, language);
        reader.definitions().languages().require(language);
        Item current =
                version == 0 ? reader.require(item) : reader.require(item).atVersion(version);
        var edit = new LayerEdit(current, layer, deviceNamed(reader, device));
        edit.requireReadable();
        work.accept(edit);
        return edit.hasChanges() ? save(changes, edit.value()) : current.id();
    }

    /** Null resets the layer. */
    ItemId save(ChangeSet changes, @Nullable String value) {
        var fields = new HashMap<String, @Nullable String>();
        fields.put(layer.field().toString(), value);
        return new SaveFields(item, language, version, fields, null).applyTo(changes);
    }
}
