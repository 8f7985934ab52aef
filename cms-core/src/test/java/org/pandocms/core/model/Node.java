package org.pandocms.core.model;

import static org.pandocms.core.testing.World.DA;
import static org.pandocms.core.testing.World.EN;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Slot;

/** One item of the model, with its own values only. An empty text stands for "none". */
final class Node {
    static final List<Slot> UNNUMBERED = List.of(Slot.SHARED, new Slot(EN, 0), new Slot(DA, 0));

    /** Where one value is kept. */
    record Cell(Slot slot, String field) {}

    /** @param family shared by the clones that were made together */
    record Cloned(String source, String family, ClonePolicy policy) {}

    final String id;
    String parent;
    String name;
    String template;
    Map<Cell, String> values = new HashMap<>();

    /** For a clone, each with the number of the source's version that it stands for. 0 is "the latest". */
    Map<Slot, Integer> versions = new TreeMap<>();

    @Nullable
    Cloned cloned;

    Set<String> notices = new TreeSet<>();

    /** The item of the branch template that it was made from. */
    String original = "";

    /** On a linked instance, the originals that it has had. */
    Set<String> received = Set.of();

    /** The change set that deleted it, or 0. */
    long deletedIn;

    /** Whether it was the top of what was deleted. */
    boolean listed;

    Node(String id, String parent, String name, String template) {
        this.id = id;
        this.parent = parent;
        this.name = name;
        this.template = template;
    }

    Node copyAs(String newId) {
        var copy = new Node(newId, parent, name, template);
        copy.values.putAll(values);
        copy.versions.putAll(versions);
        copy.cloned = cloned;
        copy.notices.addAll(notices);
        copy.original = original;
        copy.received = received;
        copy.deletedIn = deletedIn;
        copy.listed = listed;
        return copy;
    }

    /** Equal in all that authors decide, so not in notices. */
    boolean isLike(Node other) {
        return parent.equals(other.parent) && name.equals(other.name) && hasContentOf(other);
    }

    boolean hasContentOf(Node other) {
        return template.equals(other.template)
                && values.equals(other.values)
                && versions.equals(other.versions)
                && Objects.equals(cloned, other.cloned)
                && original.equals(other.original)
                && received.equals(other.received);
    }

    static Cell shared(String field) {
        return new Cell(Slot.SHARED, field);
    }

    /** A null value resets the field. */
    void set(Cell key, @Nullable String value) {
        values.compute(key, (same, earlier) -> value);
    }

    Map<String, String> valuesIn(Slot slot) {
        var found = new HashMap<String, String>();
        values.forEach((key, value) -> {
            if (key.slot().equals(slot)) {
                found.put(key.field(), value);
            }
        });
        return found;
    }

    /** Gives a slot the values that it lacks. */
    void fill(Slot slot, Map<String, String> from) {
        from.forEach((field, value) -> values.putIfAbsent(new Cell(slot, field), value));
    }

    List<Slot> versionsIn(Language language) {
        return versions.keySet().stream()
                .filter(slot -> language.equals(slot.language()))
                .toList();
    }

    /** All places where it can hold values. */
    List<Slot> slots() {
        return Stream.concat(UNNUMBERED.stream(), versions.keySet().stream()).toList();
    }

    /** Its version is 0 if there is none. */
    Slot latest(Language language) {
        List<Slot> all = versionsIn(language);
        return all.isEmpty() ? new Slot(language, 0) : all.get(all.size() - 1);
    }

    List<Language> languages() {
        return Stage.LANGUAGES.stream()
                .filter(language -> latest(language).isVersion())
                .toList();
    }

    Slot addVersion(Language language, int standsFor) {
        var added = new Slot(language, latest(language).version() + 1);
        versions.put(added, standsFor);
        return added;
    }

    void removeVersion(Slot version) {
        versions.remove(version);
        values.keySet().removeIf(key -> key.slot().equals(version));
    }

    String source() {
        return cloned == null ? "" : cloned.source();
    }

    String family() {
        return cloned == null ? "" : cloned.family();
    }

    /** Whether its parent came with it, even if that is a clone no more. */
    boolean standsInItsFamily() {
        return parent.startsWith(Model.cloneId(family(), ""));
    }

    boolean has(ClonePolicy policy) {
        return cloned != null && cloned.policy() == policy;
    }

    boolean isThere() {
        return deletedIn == 0;
    }

    boolean isFolder() {
        return template.equals(Stage.BUCKET_FOLDER);
    }

    boolean isBucket() {
        return "1".equals(values.get(shared(Stage.IS_BUCKET)));
    }
}
