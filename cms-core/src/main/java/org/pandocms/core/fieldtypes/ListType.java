package org.pandocms.core.fieldtypes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pandocms.core.api.FieldType;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.item.ItemId;

/** A checklist, multilist, treelist or list of tags: ids between bars. */
final class ListType implements FieldType<List<ItemId>> {
    @Override
    public List<String> names() {
        return FieldKind.LIST.typeNames();
    }

    @Override
    public List<ItemId> read(String raw) {
        if (!parts(raw).allMatch(part -> ItemId.parse(part).isPresent())) {
            throw new IllegalArgumentException("is not a list of ids or paths between bars");
        }
        return ItemId.parseList(raw);
    }

    @Override
    public String write(List<ItemId> value) {
        return ItemId.join(value);
    }

    @Override
    public String replaceLinks(String raw, UnaryOperator<String> replacement) {
        return replaceIds(raw, replacement);
    }

    /** An id that is re-pointed at one that the list has already is dropped, so that no item is listed twice by it. */
    static String replaceIds(String raw, UnaryOperator<String> replacement) {

        var kept = new ArrayList<String>();
        var repointed = new LinkedHashMap<Integer, ItemId>();
        var staying = new HashSet<>(ItemId.parseList(raw));
        for (String part : parts(raw).toList()) {
            Optional<ItemId> id = ItemId.parse(part);
            String replaced = id.isPresent() ? replacement.apply(part) : part;
            if (!replaced.equals(part)) {
                staying.remove(id.orElseThrow());
                repointed.put(kept.size(), id.orElseThrow());
            }
            kept.add(replaced);
        }
        var firstReplaced = new HashMap<ItemId, ItemId>();
        repointed.forEach((index, old) -> ItemId.parse(kept.get(index))
                .filter(id -> staying.contains(id)
                        || !firstReplaced.computeIfAbsent(id, key -> old).equals(old))
                .ifPresent(twice -> kept.set(index, "")));
        return repointed.isEmpty()
                ? raw
                : kept.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining("|"));
    }

    private static Stream<String> parts(String raw) {
        return Arrays.stream(raw.split("[|\\n]", -1)).map(String::strip).filter(part -> !part.isEmpty());
    }
}
