package org.pandocms.core.branches;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pandocms.core.copying.Copier;
import org.pandocms.core.fieldtypes.Repointing;
import org.pandocms.core.item.Child;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.store.Overlay;
import org.pandocms.core.structure.ItemNames;
import org.pandocms.core.templates.Templates;
import org.pandocms.core.tokens.Tokens;

/** The items that were made from one use of a branch template. Each names its original in {@code __Originator}. */
public final class Instance {
    private final ChangeSet changes;
    private final Overlay tree;
    private final ItemId branch;
    private final StoredItem root;
    private final Map<ItemId, ItemId> counterparts = new HashMap<>();

    private Instance(ChangeSet changes, ItemId branch, StoredItem root) {
        this.changes = changes;
        this.tree = changes.tree();
        this.branch = branch;
        this.root = root;
    }

    /**
     * Copies the branch's children, in all their languages and in that of the reader.
     *
     * @return the item that got the name
     */
    public static ItemId create(ChangeSet changes, Item branch, ItemId parent, String name, boolean linked) {
        ItemNames.requireValid(name);
        List<Child> tops = branch.reader().orderedChildren(branch.id());
        Child main = tops.stream()
                .filter(child -> child.name().contains("$name"))
                .min(Comparator.comparing(child -> !child.name().equals("$name")))
                .or(() -> tops.stream().findFirst())
                .orElseThrow(() -> new BranchRefusal.EmptyBranch(branch.path()).exception());
        StoredItem root = StoredItem.blank(changes.newId(), parent, name, main.template())
                .with(Slot.SHARED, SystemFields.ORIGINATOR, main.id().braced());
        var instance = new Instance(changes, branch.id(), root);
        instance.counterparts.put(main.id(), root.id());
        List<ItemId> originals =
                branch.reader().subtree(branch.id()).stream().skip(1).toList();
        instance.add(originals, branch.language());
        if (linked) {
            changes.tree().update(root.id(), Received.everythingIn(changes.tree(), originals)::on);
        }
        return root.id();
    }

    /** The instance that an item belongs to, if its branch template is still there. */
    static Optional<Instance> around(ChangeSet changes, StoredItem item) {
        Tree tree = changes.tree();
        return originalOf(tree, item)
                .flatMap(original -> tree.ancestry(original).stream()
                        .skip(1)
                        .filter(Instance::isBranch)
                        .findFirst())
                .map(branch -> {
                    StoredItem top = tree.ancestry(item).stream()
                            .filter(step -> isTop(tree, step, branch.id()))
                            .findFirst()
                            .orElse(item);
                    var instance = new Instance(changes, branch.id(), top);
                    instance.findCounterparts();
                    return instance;
                });
    }

    public static boolean isBranch(StoredItem item) {
        return item.template().equals(SystemIds.BRANCH_TEMPLATE);
    }

    static Optional<StoredItem> originalOf(Tree tree, StoredItem item) {
        return ItemId.parse(item.ownText(SystemFields.ORIGINATOR)).flatMap(tree::item);
    }

    private static boolean isTop(Tree tree, StoredItem item, ItemId branch) {
        return originalOf(tree, item)
                .filter(original -> branch.equals(original.parent()))
                .isPresent();
    }

    /** Authors may have moved items about, and may have put other instances of the same branch below this one. */
    private void findCounterparts() {
        List<ItemId> level = Stream.concat(
                        Stream.of(root.id()), tree.children(branch).stream().map(top -> idOfTop(top.id())))
                .distinct()
                .filter(id -> tree.item(id).isPresent())
                .toList();
        Set<ItemId> tops = Set.copyOf(level);
        while (!level.isEmpty()) {
            var own = new ArrayList<ItemId>();
            tree.forEach(Tree.Part.ITEMS_WITH_VALUES, level, id -> {
                StoredItem item = tree.require(id);
                if (tops.contains(id) || !isTop(tree, item, branch)) {
                    own.add(id);
                    // Of an item and its duplicate, the one that still has the original's name is meant.
                    originalOf(tree, item)
                            .ifPresent(original -> counterparts.merge(
                                    original.id(),
                                    id,
                                    (known, other) -> item.name().equals(original.name())
                                                    && !tree.require(known)
                                                            .name()
                                                            .equals(original.name())
                                            ? other
                                            : known));
                }
            });
            level = tree.below(own);
        }
    }

    /**
     * The top items of one instance are siblings among those of others. So their ids differ as the ids of their originals do,
     * and each leads to the rest. The masks keep a UUID's version and variant.
     */
    private ItemId idOfTop(ItemId original) {
        ItemId own = ItemId.parse(root.ownText(SystemFields.ORIGINATOR)).orElseThrow();
        return new ItemId(
                root.id().high() ^ ((own.high() ^ original.high()) & ~0xF000L),
                root.id().low() ^ ((own.low() ^ original.low()) & (-1L >>> 2)));
    }

    Optional<ItemId> counterpart(ItemId original) {
        return Optional.ofNullable(counterparts.get(original));
    }

    /** Where the counterpart of an original belongs, unless authors have deleted that place. */
    Optional<ItemId> parentFor(StoredItem original) {
        ItemId above = requireNonNull(original.parent());
        return above.equals(branch) ? Optional.ofNullable(root.parent()) : counterpart(above);
    }

    /** A link never stays within the branch template. Where its target has yet to arrive, it is broken until then. */
    Repointing repointing() {
        return new Repointing(
                tree,
                target -> counterpart(target)
                        .or(() -> tree.item(target)
                                .filter(original -> !target.equals(branch) && tree.isWithin(original, branch))
                                .map(this::idFor)));
    }

    /** The id that the counterpart of an original gets, whenever it arrives. */
    private ItemId idFor(StoredItem original) {
        return branch.equals(original.parent())
                ? idOfTop(original.id())
                : ItemId.derivedFrom("instance " + idOfTop(branch) + " " + original.id());
    }

    /** The name that the counterpart of an original gets. Only {@code $name} counts before the item exists. */
    String likelyName(StoredItem original) {
        return original.name().replace("$name", root.name());
    }

    /** @param originals parents first */
    void add(List<ItemId> originals, Language language) {
        tree.forEach(Tree.Part.ITEMS, originals, id -> counterparts.computeIfAbsent(id, this::newId));
        new Copier(changes, counterparts, repointing())
                .copy(
                        originals,
                        requireNonNull(root.parent()),
                        (original, copy) -> latestOf(copy, language)
                                .withProvenance(copy.provenance().withBranch(branch))
                                .withoutFields(Set.of(SystemFields.BRANCH_LINK, SystemFields.WORKFLOW_STATE))
                                .with(
                                        Slot.SHARED,
                                        SystemFields.ORIGINATOR,
                                        original.id().braced()));
        originals.forEach(original -> name(tree.require(requireNonNull(counterparts.get(original))), language));
    }

    private ItemId newId(ItemId original) {
        ItemId id = idFor(tree.require(original));
        return tree.isFresh(root.id()) || tree.lastKnown(id).isEmpty() ? changes.newId(id) : changes.newId();
    }

    private void name(StoredItem item, Language language) {
        String name = item.name();
        if (item.id().equals(root.id())
                && (name.equals("$name") || !name.contains("$name") || Templates.isPattern(tree, item))) {
            name = root.name();
        } else if (name.contains("$") && !Templates.isPattern(tree, item)) {
            name = ContentReader.within(changes, language)
                    .item(item.id())
                    .map(placed -> ItemNames.valid(new Tokens(changes).inName(placed, root.name())))
                    .orElse(name);
        }
        tree.put(item.placedAt(item.parent(), name));
    }

    /** Each language's latest version as its first. A language that the original lacks starts from another. */
    private static StoredItem latestOf(StoredItem copy, Language wanted) {
        StoredItem item = copy.without(Slot::isVersion);
        for (Language language : copy.languages()) {
            item = item.with(new Slot(language, 1), copy.values(copy.latestSlot(language)));
        }
        Language standIn = standIn(copy, wanted);
        return item.with(new Slot(wanted, 1), item.values(new Slot(standIn, 1)))
                .with(
                        Slot.unversioned(wanted),
                        item.values(Slot.unversioned(standIn)).overlaidWith(item.values(Slot.unversioned(wanted))));
    }

    /** The language itself if the original has it, else English, else any. */
    static Language standIn(StoredItem original, Language wanted) {
        List<Language> languages = original.languages();
        if (languages.isEmpty() || languages.contains(wanted)) {
            return wanted;
        }
        return languages.contains(Language.ENGLISH) ? Language.ENGLISH : languages.get(0);
    }
}
