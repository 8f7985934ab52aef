package org.pandocms.core.modelling;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.fieldtypes.FieldTypes;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.templates.FieldDefinition;
import org.pandocms.core.templates.Scope;

/** Moves one item's values of a field to where another definition of it wants them. */
final class FieldMigration {
    /** @param lost the values that the item no longer has, by where they were */
    record Outcome(StoredItem item, Map<Slot, String> lost) {}

    private final FieldDefinition from;
    private final FieldDefinition to;

    FieldMigration(FieldDefinition from, FieldDefinition to) {
        this.from = from;
        this.to = to;
    }

    /** @param isPattern whether the item's values may be tokens */
    Outcome of(StoredItem item, boolean isPattern) {
        var earlier = new TreeMap<Slot, String>();
        item.documents()
                .forEach((slot, document) -> Optional.ofNullable(
                                document.values().get(from.id()))
                        .ifPresent(value -> earlier.put(slot, value)));
        if (earlier.isEmpty()) {
            return new Outcome(item, Map.of());
        }
        StoredItem result = item.withoutFields(Set.of(from.id()));
        var kept = new TreeMap<Slot, String>();
        for (Map.Entry<Slot, String> value :
                (from.scope() == to.scope() ? earlier : rescoped(item, earlier)).entrySet()) {
            String raw = value.getValue();
            if (from.type().equals(to.type())
                    || (isPattern && raw.contains("$"))
                    || FieldTypes.objection(to.type(), raw).isEmpty()) {
                kept.put(value.getKey(), raw);
                result = result.with(value.getKey(), to.id(), converted(raw));
            } else {
                result = result.with(value.getKey(), to.id(), firstOfList(raw));
            }
        }
        var lost = new TreeMap<>(earlier);
        lost.entrySet()
                .removeIf(value -> value.getValue().isEmpty() || survives(value.getKey(), value.getValue(), kept));
        boolean same = from.id().equals(to.id())
                && kept.equals(earlier)
                && kept.values().stream().allMatch(raw -> raw.equals(converted(raw)));
        return new Outcome(same ? item : result, lost);
    }

    /** Where several values become one, the latest version's stays, and English comes before other languages. */
    private Map<Slot, String> rescoped(StoredItem item, Map<Slot, String> earlier) {
        List<Language> languages = item.documents().keySet().stream()
                .flatMap(slot -> Stream.ofNullable(slot.language()))
                .distinct()
                .sorted(Comparator.comparing(language -> !language.equals(Language.ENGLISH)))
                .toList();
        var values = new TreeMap<Slot, String>();
        for (Language language : languages.isEmpty() ? List.of(Language.ENGLISH) : languages) {
            List<Integer> versions = to.scope() == Scope.VERSIONED && item.latestVersion(language) > 0
                    ? item.versions(language)
                    : List.of(item.latestVersion(language));
            for (int version : versions) {
                IntStream.range(0, Scope.COUNT)
                        .mapToObj(attempt ->
                                earlier.get(from.scope().toLookIn(attempt).slot(language, version)))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .ifPresent(shown -> values.merge(
                                to.scope().slot(language, version),
                                shown,
                                (first, later) -> first.isEmpty() ? later : first));
            }
        }
        return values;
    }

    /** Plain text reads the same as rich text. A value that is all markup was meant as that. */
    private String converted(String raw) {
        boolean wasPlain = from.kind() == FieldKind.TEXT || from.kind() == FieldKind.MULTI_LINE;
        boolean isMarkup = raw.strip().startsWith("<") && raw.strip().endsWith(">");
        return wasPlain && to.kind() == FieldKind.RICH_TEXT && !isMarkup
                ? raw.replace("&", "&amp;")
                        .replace("<", "&lt;")
                        .replace(">", "&gt;")
                        .replaceAll("\\r\\n?|\\n", "<br>")
                : raw;
    }

    private @Nullable String firstOfList(String raw) {
        return to.type().equals(FieldTypes.REFERENCE)
                ? ItemId.parseList(raw).stream().findFirst().map(ItemId::braced).orElse(null)
                : null;
    }

    private static boolean survives(Slot slot, String value, Map<Slot, String> kept) {
        if (value.equals(kept.get(slot)) || value.equals(kept.get(Slot.SHARED))) {
            return true;
        }
        Language language = slot.language();
        return slot.isVersion()
                ? value.equals(kept.get(Slot.unversioned(requireNonNull(language))))
                : kept.entrySet().stream()
                        .anyMatch(other -> other.getValue().equals(value)
                                && (language == null
                                        || language.equals(other.getKey().language())));
    }
}
