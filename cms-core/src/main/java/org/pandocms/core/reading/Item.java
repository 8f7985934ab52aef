package org.pandocms.core.reading;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.api.FieldType;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemPath;
import org.pandocms.core.item.ItemRefusal;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.templates.FieldDefinition;
import org.pandocms.core.templates.Scope;

/** An item in one language and version. It never changes, and all that it leads to is read at the same step. */
public final class Item {
    private final ContentReader reader;
    private final StoredItem stored;
    private final int version;
    private final FieldResolver resolver;

    Item(ContentReader reader, StoredItem stored, int version) {
        this.reader = reader;
        this.stored = stored;
        this.version = version;
        this.resolver = new FieldResolver(reader.definitions(), stored, reader.language(), version);
    }

    public ContentReader reader() {
        return reader;
    }

    public ItemId id() {
        return stored.id();
    }

    public String name() {
        return stored.name();
    }

    public String displayName() {
        String given = text(SystemFields.DISPLAY_NAME);
        return given.isBlank() ? name() : given;
    }

    public ItemPath path() {
        return reader.definitions().tree().path(stored);
    }

    public @Nullable ItemId parentId() {
        return stored.parent();
    }

    /** The item among whose {@link #children} this one is listed: its parent, or the bucket that it is filed in. */
    public Optional<ItemId> shownParent() {
        return reader.definitions().tree().shownParent(stored);
    }

    /** The ids of the item and its ancestors, nearest first. */
    public List<ItemId> ancestry() {
        return reader.definitions().tree().ancestry(stored).stream()
                .map(StoredItem::id)
                .toList();
    }

    /** The item that this is a clone of, which the reader may be unable to see. */
    public Optional<ItemId> source() {
        return Optional.ofNullable(stored.source());
    }

    /** Its own clones, as far as the reader can see them, by path. */
    public List<Item> clones() {
        return reader.definitions().tree().clonesOf(id()).stream()
                .flatMap(clone -> reader.item(clone.id()).stream())
                .sorted(Comparator.comparing(clone -> clone.path().key()))
                .toList();
    }

    /** How it follows its source, if it is a clone. */
    public Optional<ClonePolicy> clonePolicy() {
        return source().map(source -> ClonePolicy.of(stored));
    }

    public boolean isMirror() {
        return ClonePolicy.isMirror(stored);
    }

    /** The branch template that it was made from. */
    public Optional<ItemId> branch() {
        return Optional.ofNullable(stored.provenance().branch());
    }

    /** Whether a checkbox is on. */
    public boolean isOn(ItemId field) {
        return text(field).strip().equals("1");
    }

    public List<Item> children() {
        return reader.children(id(), 0, Integer.MAX_VALUE).items();
    }

    public ItemId templateId() {
        return stored.template();
    }

    /** Whether the item is of this template or of one that inherits from it. */
    public boolean is(ItemId template) {
        return resolver.template().is(template);
    }

    public Language language() {
        return reader.language();
    }

    /** The languages in which the item has a version of its own. */
    public List<Language> languages() {
        return stored.languages();
    }

    /** The numbers of its versions in this language, lowest first. */
    public List<Integer> versions() {
        return stored.versions(language());
    }

    /** 0 if the item has no version of its own in this language. */
    public int version() {
        return version;
    }

    /** Whether it has a version in this language, or falls back to one. A page exists only where it does. */
    public boolean exists() {
        return (version > 0 || resolver.standIn().isPresent()) && !isInClosedLanguage();
    }

    /** Definitions work in every language, so only content is closed with one. */
    private boolean isInClosedLanguage() {
        return !reader.access().mayReadLanguage(language()) && isContent();
    }

    /** Whether the reader may not see the field's value. It then reads as empty, and {@link #fields} leaves it out. */
    public boolean hides(FieldDefinition field) {
        return !reader.access().mayReadField(field.id()) || (field.scope() != Scope.SHARED && isInClosedLanguage());
    }

    private FieldValue shown(FieldDefinition field) {
        return hides(field) ? new FieldValue(field, "", Origin.NONE) : resolver.resolve(field);
    }

    /** The nearest of the languages that this one falls back to in which the item has a version. */
    public Optional<Language> nearestFallback() {
        return resolver.nearestFallback();
    }

    /** Whether it is a site's content or media, and not a definition or a setting. */
    public boolean isContent() {
        List<ItemId> ancestry = ancestry();
        return ancestry.contains(SystemIds.CONTENT) || ancestry.contains(SystemIds.MEDIA_LIBRARY);
    }

    /** The step that last changed any language or version of the item. */
    public long revision() {
        return reader.definitions().tree().revision(id());
    }

    /** For the core's own features. No inheritance applies to it, and it has every language. */
    public StoredItem stored() {
        return stored;
    }

    /** Refuses a version that the item doesn't have. */
    public Item atVersion(int number) {
        if (number != version && !stored.versions(language()).contains(number)) {
            throw new ItemRefusal.NoSuchVersion(path(), language(), number).exception();
        }
        return new Item(reader, stored, number);
    }

    /** The latest version in another language. */
    public Item in(Language other) {
        return new Item(reader.in(other), stored, stored.latestVersion(other));
    }

    /** For media and other definitions, which work in every language: this one if it can be, else English, else any. */
    public Item inAnyLanguage() {
        List<Language> languages = languages();
        if (exists() || languages.isEmpty()) {
            return this;
        }
        return in(languages.contains(Language.ENGLISH) ? Language.ENGLISH : languages.get(0));
    }

    /** Every field of the template, then the stored values that no template defines. */
    public List<FieldValue> fields() {
        return Stream.concat(resolver.template().fields().stream(), resolver.undefinedFields().stream())
                .filter(field -> !hides(field))
                .map(resolver::resolve)
                .toList();
    }

    /** The fields that it has values for and that its template lacks. */
    public List<FieldDefinition> undefinedFields() {
        return resolver.undefinedFields();
    }

    public Optional<FieldValue> field(ItemId id) {
        return resolver.template()
                .field(id)
                .or(() -> undefined(field -> field.id().equals(id)))
                .map(this::shown);
    }

    /** By name, ignoring case, or by id. A field that no template defines goes by the name that its file gave it. */
    public Optional<FieldValue> field(String nameOrId) {
        Optional<FieldDefinition> named = resolver.template().field(nameOrId);
        if (named.isPresent()) {
            return Optional.of(shown(named.get()));
        }
        return ItemId.parse(nameOrId)
                .flatMap(this::field)
                .or(() -> undefined(field -> field.name().equalsIgnoreCase(nameOrId))
                        .map(this::shown));
    }

    /** Typed access, as in {@code get("Price", FieldTypes.NUMBER)}. See {@link FieldValue#as}. */
    public <T> Optional<T> get(String nameOrId, FieldType<T> type) {
        return field(nameOrId).flatMap(field -> field.as(type));
    }

    /** Whether the template defines the field and no nearer one hides its name. */
    public boolean knowsByName(FieldValue field) {
        return resolver.template()
                .field(field.name())
                .filter(found -> found.id().equals(field.id()))
                .isPresent();
    }

    /** The raw value, or an empty string. */
    public String text(ItemId field) {
        return field(field).map(FieldValue::value).orElse("");
    }

    /** The raw value, or an empty string. */
    public String text(String nameOrId) {
        Optional<FieldValue> field = field(nameOrId);
        return field.isPresent() ? field.get().value() : "";
    }

    /** What the field would be without the item's own value. */
    public FieldValue inherited(FieldValue field) {
        return hides(field.definition()) ? field : resolver.inherited(field.definition());
    }

    /** For a field whose values build on each other, as layouts do: the standard values, nearest first. */
    public List<String> standardValues(FieldValue field) {
        return hides(field.definition()) ? List.of() : resolver.standardValues(field.definition());
    }

    private Optional<FieldDefinition> undefined(Predicate<FieldDefinition> wanted) {
        return resolver.undefinedFields().stream().filter(wanted).findFirst();
    }

    @Override
    public String toString() {
        return path() + " (" + language() + ", version " + version + ")";
    }
}
