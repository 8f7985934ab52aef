package org.pandocms.core.inheritance;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.FieldValues;
import org.pandocms.core.item.Hint;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.SourceAddress;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.Tree;

/** Reads what clones inherit, through any number of clones of clones. A source that was deleted is read as it last was. */
public final class Inherited {
    /** The most clones of clones in a row. It also ends a loop that an import has brought. */
    public static final int MAX_CHAIN = 20;

    /** A clone has its own stamps, lock, workflow state and origin. */
    private static final Set<ItemId> NEVER = Stream.of(
                    SystemFields.STAMPS,
                    SystemFields.CLONING,
                    Set.of(
                            SystemFields.WORKFLOW,
                            SystemFields.WORKFLOW_STATE,
                            SystemFields.REVIEW,
                            SystemFields.ORIGINATOR,
                            SystemFields.BRANCH_LINK))
            .flatMap(Set::stream)
            .collect(Collectors.toUnmodifiableSet());

    /** One document along a chain of sources. */
    private record Layer(StoredItem item, Slot slot) {}

    private final Tree tree;
    private final Predicate<FieldValues> usable;
    private final Function<ItemId, Optional<StoredItem>> standIns;

    public Inherited(Tree tree) {
        this(tree, version -> true);
    }

    /** @param usable which versions of a source count. In place of another, the nearest earlier one that does is read */
    public Inherited(Tree tree, Predicate<FieldValues> usable) {
        this(tree, usable, id -> Optional.empty());
    }

    private Inherited(Tree tree, Predicate<FieldValues> usable, Function<ItemId, Optional<StoredItem>> standIns) {
        this.tree = tree;
        this.usable = usable;
        this.standIns = standIns;
    }

    /** Reads sources as they are given here, such as before a change. */
    public Inherited reading(Function<ItemId, Optional<StoredItem>> sources) {
        return new Inherited(tree, usable, sources);
    }

    private @Nullable StoredItem sourceOf(StoredItem clone) {
        ItemId id = clone.source();
        return id == null
                ? null
                : standIns.apply(id).or(() -> tree.lastKnown(id)).orElse(null);
    }

    public static boolean isInherited(ItemId field) {
        return !NEVER.contains(field);
    }

    /** The version of the source that a version of a clone stands for, or the same slot if it is no version. */
    public static Optional<Slot> sourceSlot(StoredItem clone, Slot slot, StoredItem source) {
        if (!slot.isVersion()) {
            return Optional.of(slot);
        }
        Optional<SourceAddress> address = SourceAddress.parse(clone.values(slot).get(SystemFields.SOURCE));
        Language language = address.map(SourceAddress::language).orElse(requireNonNull(slot.language()));
        var named = new Slot(language, address.map(SourceAddress::version).orElse(0));
        return Optional.of(
                        named.isVersion() && source.documents().containsKey(named)
                                ? named
                                : new Slot(language, source.latestVersion(language)))
                .filter(Slot::isVersion);
    }

    /** What the item would inherit in this slot if it had no value of its own, or null. */
    public @Nullable String value(StoredItem clone, Slot slot, ItemId field) {
        return clone.source() == null ? null : value(chain(clone, slot), field);
    }

    /** The item's source, that one's source, and so on. */
    public List<ItemId> sources(StoredItem clone) {
        return chain(clone, Slot.SHARED).stream()
                .skip(1)
                .map(layer -> layer.item().id())
                .toList();
    }

    /** The item as one that is no clone and has the same values. A version whose source has no usable one is left out. */
    public StoredItem flattened(StoredItem clone) {
        if (clone.source() == null) {
            return clone;
        }
        var slots = new TreeSet<>(clone.documents().keySet());
        chain(clone, Slot.SHARED)
                .forEach(layer -> layer.item().documents().keySet().stream()
                        .filter(slot -> !slot.isVersion())
                        .forEach(slots::add));
        StoredItem flat = clone;
        for (Slot slot : slots) {
            flat = chain(clone, slot).isEmpty() ? flat.without(slot::equals) : flat.with(slot, values(clone, slot));
        }
        return flat.withoutFields(SystemFields.CLONING);
    }

    /**
     * Like {@link #flattened}, for an item that is to live on without its source. A version takes the workflow state of the
     * text that it takes, so that nothing unapproved can go live this way.
     */
    public StoredItem detached(StoredItem clone) {
        StoredItem flat = flattened(clone);
        if (clone.source() != null) {
            for (Slot slot : flat.documents().keySet()) {
                ItemId field = slot.isVersion() ? SystemFields.WORKFLOW_STATE : SystemFields.WORKFLOW;
                String nearest = chain(clone, slot).stream()
                        .flatMap(layer -> Stream.ofNullable(
                                layer.item().values(layer.slot()).get(field)))
                        .min(Comparator.comparing(this::isFinalState))
                        .orElse(null);
                flat = flat.with(slot, field, nearest);
            }
        }
        return flat;
    }

    private boolean isFinalState(String id) {
        return ItemId.parse(id)
                .flatMap(tree::item)
                .filter(state -> state.ownText(SystemFields.FINAL_STATE).equals("1"))
                .isPresent();
    }

    /** The item's own values in one slot, and those that it inherits there. */
    public FieldValues values(StoredItem clone, Slot slot) {
        List<Layer> chain = chain(clone, slot);
        var values = new HashMap<ItemId, String>();
        var hints = new HashMap<ItemId, Hint>();
        for (Layer layer : chain.stream().skip(1).toList()) {
            FieldValues theirs = layer.item().values(layer.slot());
            theirs.values().keySet().forEach(field -> values.computeIfAbsent(field, key -> value(chain, key)));
            theirs.hints().forEach(hints::putIfAbsent);
        }
        hints.keySet().retainAll(values.keySet());
        return new FieldValues(values, hints).overlaidWith(clone.values(slot));
    }

    private @Nullable String value(List<Layer> chain, ItemId field) {
        for (int far = 1; far < chain.size() && isInherited(field); far++) {
            String value = chain.get(far).item().values(chain.get(far).slot()).get(field);
            if (value != null) {
                for (int near = far - 1; near >= 0; near--) {
                    StoredItem clone = chain.get(near).item();
                    Optional<CloneSet> set = CloneSet.of(clone);
                    value = set.isPresent()
                            ? set.get().repointing(tree, clone.id()).in(field, value)
                            : value;
                }
                return value;
            }
        }
        return null;
    }

    /** Starts with the clone itself. Empty if a source has versions, and none of them is usable. */
    private List<Layer> chain(StoredItem clone, Slot slot) {
        var chain = new ArrayList<>(List.of(new Layer(clone, slot)));
        while (chain.size() <= MAX_CHAIN + 1) {
            Layer last = chain.get(chain.size() - 1);
            StoredItem source = sourceOf(last.item());
            Slot named = source == null
                    ? null
                    : sourceSlot(last.item(), last.slot(), source).orElse(null);
            if (source == null || named == null) {
                break;
            }
            Optional<Slot> chosen = named.isVersion() ? usableUpTo(source, named) : Optional.of(named);
            if (chosen.isEmpty()) {
                return List.of();
            }
            chain.add(new Layer(source, chosen.get()));
        }
        return chain;
    }

    /** If all earlier versions are unusable too, as when they have expired, a later one will do. */
    private Optional<Slot> usableUpTo(StoredItem source, Slot named) {
        if (usable.test(source.values(named))) {
            return Optional.of(named);
        }
        return source.versions(requireNonNull(named.language())).stream()
                .sorted(Comparator.comparing((Integer number) -> number > named.version())
                        .thenComparing(Comparator.reverseOrder()))
                .map(number -> new Slot(named.language(), number))
                .filter(slot -> usable.test(source.values(slot)))
                .findFirst();
    }
}
