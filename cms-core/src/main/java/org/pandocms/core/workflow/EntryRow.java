package org.pandocms.core.workflow;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Objects;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.reading.Item;
import org.pandocms.core.store.Columns;

@Entity
@Table(name = "review_entry")
class EntryRow {
    @Id
    long id;

    @Column(name = "item_id")
    byte[] itemId;

    @Column(name = "language_code")
    String language;

    @Column(name = "version_number")
    int version;

    String kind;
    String author;

    @Column(name = "epoch_millis")
    long epochMillis;

    String command = "";

    @Column(name = "from_state")
    String fromState = "";

    @Column(name = "to_state")
    String toState = "";

    String assignee = "";
    String body = "";

    @Column(name = "pin_component")
    String pinComponent = "";

    /** The ids of an item and of its field, with a slash between. */
    @Column(name = "pin_field")
    String pinField = "";

    @Column(name = "resolved_by")
    String resolvedBy = "";

    protected EntryRow() {}

    EntryRow(long id, Item item, Entry.Kind kind, Instant time) {
        this.id = id;
        this.itemId = Columns.bytes(item.id());
        this.language = item.language().code();
        this.version = item.version();
        this.kind = kind.name();
        this.author = item.reader().user().name();
        this.epochMillis = time.toEpochMilli();
    }

    void pin(Entry.Pin pin) {
        pinComponent = Objects.toString(pin.component(), "");
        pinField = pin.holder() == null || pin.field() == null ? "" : pin.holder() + "/" + pin.field();
    }

    Entry toEntry() {
        String[] field = (pinField + "/").split("/", -1);
        var pin = new Entry.Pin(
                ItemId.parse(pinComponent).orElse(null),
                ItemId.parse(field[0]).orElse(null),
                ItemId.parse(field[1]).orElse(null));
        return new Entry(
                id,
                Columns.id(itemId),
                new Language(language),
                version,
                Entry.Kind.valueOf(kind),
                author,
                Instant.ofEpochMilli(epochMillis),
                command,
                fromState,
                toState,
                assignee,
                body,
                pin,
                resolvedBy);
    }
}
