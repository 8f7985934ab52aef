package org.pandocms.core.clearance;

import com.github.benmanes.caffeine.cache.Interner;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.indexing.Gates;
import org.pandocms.core.indexing.Schema;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;

/** What a user may read of an index. Users who may read the same share one, and so all that has been worked out for it. */
public final class Clearance implements Gates.Judge {

    /** For one landmark. */
    record Answer(boolean itself, boolean below) {}

    static final Clearance OPEN = new Clearance(Map.of(), Map.of(), Set.of());

    private static final Interner<Clearance> SHARED = Interner.newWeakInterner();

    private final Map<ItemId, Answer> answers;
    private final Map<ItemId, String> closedFields;
    private final Set<Language> closedLanguages;
    private final int hash;

    private Clearance(Map<ItemId, Answer> answers, Map<ItemId, String> closedFields, Set<Language> closedLanguages) {
        this.answers = answers;
        this.closedFields = closedFields;
        this.closedLanguages = closedLanguages;
        this.hash = Objects.hash(answers, closedFields, closedLanguages);
    }

    static Clearance of(Map<ItemId, Answer> answers, Map<ItemId, String> closedFields, Set<Language> closedLanguages) {
        var clearance = new Clearance(answers, closedFields, closedLanguages);
        return clearance.obstacles().isEmpty() && closedLanguages.isEmpty() ? OPEN : SHARED.intern(clearance);
    }

    /** An entry that has nothing to do with any of these is wholly open. */
    List<BytesRef> obstacles() {
        Stream<ItemId> items = answers.entrySet().stream()
                .filter(answer ->
                        !answer.getValue().itself() || !answer.getValue().below())
                .map(Map.Entry::getKey);
        return Stream.concat(items, closedFields.keySet().stream())
                .map(Schema::bytes)
                .toList();
    }

    Set<Language> closedLanguages() {
        return closedLanguages;
    }

    /** Tags, numbers and dates go by their fields' names. So one closed field closes all of its name to counting and sorting. */
    public boolean closesAnyOf(Collection<String> fieldNames) {
        return fieldNames.stream().anyMatch(closedFields::containsValue);
    }

    @Override
    public boolean readsField(ItemId field) {
        return !closedFields.containsKey(field);
    }

    @Override
    public boolean reads(ItemId item, boolean inherited) {
        Answer answer = answers.get(item);
        return answer == null ? inherited : answer.itself();
    }

    @Override
    public boolean passesDown(ItemId item, boolean inherited) {
        Answer answer = answers.get(item);
        return answer == null ? inherited : answer.below();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Clearance that
                        && hash == that.hash
                        && answers.equals(that.answers)
                        && closedFields.equals(that.closedFields)
                        && closedLanguages.equals(that.closedLanguages));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
