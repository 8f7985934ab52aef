package org.pandocms.core.model;

import static org.pandocms.core.testing.World.DA;
import static org.pandocms.core.testing.World.EN;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.branches.LinkInstance;
import org.pandocms.core.branches.SyncBranch;
import org.pandocms.core.buckets.OrganiseBucket;
import org.pandocms.core.clones.AnswerNotice;
import org.pandocms.core.clones.CloneItem;
import org.pandocms.core.clones.Notices;
import org.pandocms.core.clones.SetClonePolicy;
import org.pandocms.core.clones.UncloneItem;
import org.pandocms.core.copying.CopyItem;
import org.pandocms.core.copying.DuplicateItem;
import org.pandocms.core.editing.CreateItem;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.history.UndoChangeSet;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.journal.Action;
import org.pandocms.core.modelling.ChangeField;
import org.pandocms.core.modelling.ChangeTemplate;
import org.pandocms.core.placing.Destination;
import org.pandocms.core.placing.MoveItem;
import org.pandocms.core.placing.RenameItem;
import org.pandocms.core.placing.SortChildren;
import org.pandocms.core.placing.UnparentItem;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.reading.Origin;
import org.pandocms.core.reading.SiblingOrder;
import org.pandocms.core.recycling.DeleteItem;
import org.pandocms.core.recycling.DeleteSiblings;
import org.pandocms.core.recycling.OnLinks;
import org.pandocms.core.recycling.RestoreItem;
import org.pandocms.core.templates.Scope;
import org.pandocms.core.tokens.ExpandTokens;
import org.pandocms.core.versions.AddVersion;
import org.pandocms.core.versions.RemoveVersion;

/** Makes up actions on a draft. It chooses by paths and never by ids, so that a seed always gives the same game. */
final class Moves {
    private static final List<String> NAMES = List.of("a", "A", "ab", "b", "bc", "c", "d", "e", "f", "g");
    private static final List<String> TEXTS = List.of("x", "y", "z", "", "of $name");
    private static final int CROWDED = 30;

    /**
     * @param deleted what has been deleted so far, mostly tops of subtrees
     * @param changeSets the numbers of those that can be undone
     */
    record Past(List<ItemId> deleted, List<Long> changeSets) {}

    private final Random random;
    private final ContentReader draft;
    private final Past past;
    private final List<Item> inSite;
    private final List<Item> inBranch;

    Moves(Random random, ContentReader draft, Past past) {
        this.random = random;
        this.draft = draft;
        this.past = past;
        this.inSite = below(Stage.SITE);
        this.inBranch = below(Stage.BRANCH).stream()
                .filter(item -> !path(item).equals(Stage.BRANCH_TOP))
                .toList();
    }

    Action<?> next() {
        if (inSite.size() < 2) {
            return create(pick(Stage.TEMPLATES));
        } else if (inSite.size() + inBranch.size() > CROWDED && oneIn(2)) {
            return new DeleteItem(item(), links());
        }
        return switch (random.nextInt(48)) {
            case 0, 1, 2 -> create(pick(Stage.TEMPLATES));
            case 3 ->
                oneIn(2)
                        ? create(Stage.BRANCH)
                        : new CreateItem(
                                Destination.under(Stage.SITE), name(), Stage.BRANCH, language(), Map.of(), true);
            case 4, 5, 6, 7, 8, 9 -> new SaveFields(holder(), language(), version(), fields(), null);
            case 10, 11, 12 -> new MoveItem(item(), destination(), sometimes(4, name()));
            case 13, 14 -> new RenameItem(item(), name());
            case 15 -> sort();
            case 16 -> new UnparentItem(item(item -> !item.children().isEmpty()));
            case 17 -> new CopyItem(smallItem(), destination(), sometimes(2, name()));
            case 18 -> new DuplicateItem(smallItem(), sometimes(3, name()));
            case 19, 20 -> new DeleteItem(item(), links());
            case 21 -> new DeleteSiblings(item(item -> !path(item).matches(Stage.SITE + "/[^/]*")), links());
            case 22 ->
                new ExpandTokens(
                        oneIn(2) ? Stage.SITE : item(item -> item.text("Title").contains("$")), !oneIn(4));
            case 23, 24 ->
                past.deleted().isEmpty()
                        ? next()
                        : new RestoreItem(
                                recent(past.deleted()).toString(), sometimes(4, place()), sometimes(4, name()));
            case 25, 26 -> new AddVersion(holder(), language(), sometimes(3, language()));
            case 27 -> new RemoveVersion(holder(), language(), version());
            case 28 -> new ChangeTemplate(item(), pick(Stage.TEMPLATES));
            case 29 -> changeField();
            case 30 -> link();
            case 31 -> new SyncBranch(Stage.BRANCH, null);
            case 32, 33, 34 ->
                new CloneItem(
                        smallItem(),
                        oneIn(2) ? Destination.under(Stage.SITE) : destination(),
                        oneIn(6) ? null : name() + (oneIn(3) ? "" : " clone"),
                        policy());
            case 35 -> new UncloneItem(aClone());
            case 36 -> new SetClonePolicy(aClone(), policy());
            case 37, 38 -> answer();
            case 39 ->
                new OrganiseBucket(
                        item(item -> oneIn(3) || item.isOn(SystemFields.IS_BUCKET)),
                        oneIn(2),
                        oneIn(4) ? pick(List.of("{Title}/{name:1}", "{created:yyyy}")) : Stage.BUCKET_RULE);
            case 40 ->
                new CreateItem(
                        Stage.BRANCH_TOP,
                        name() + (oneIn(2) ? " $name" : ""),
                        pick(Stage.TEMPLATES),
                        language(),
                        fields());
            default ->
                past.changeSets().isEmpty()
                        ? next()
                        : new UndoChangeSet(
                                oneIn(2)
                                        ? past.changeSets()
                                                .get(past.changeSets().size() - 1)
                                        : recent(past.changeSets()));
        };
    }

    /** Saves the same version once more, in some of the same fields or in others. */
    SaveFields again(SaveFields earlier) {
        Map<String, @Nullable String> fields = fields();
        earlier.fields().keySet().stream()
                .filter(field -> Stage.COMMON.contains(field) && !field.equals(Stage.LINKS))
                .forEach(field -> fields.put(field, pick(TEXTS)));
        return new SaveFields(earlier.item(), earlier.language(), earlier.version(), fields, null);
    }

    private Action<?> create(String template) {
        return new CreateItem(
                destination(),
                name(),
                template,
                language(),
                oneIn(2) ? Map.of() : fields(),
                oneIn(template.equals(Stage.BRANCH) ? 2 : 40));
    }

    private Action<?> sort() {
        String parent = oneIn(3) ? Stage.SITE : item(item -> item.children().size() > 1);
        List<String> first = new ArrayList<>(below(parent).stream()
                .filter(item -> draft.require(parent).id().equals(item.parentId()) && oneIn(2))
                .map(Moves::path)
                .toList());
        Collections.shuffle(first, random);
        return new SortChildren(
                parent,
                sometimes(
                        2,
                        pick(
                                oneIn(5)
                                        ? List.of(SiblingOrder.values())
                                        : List.of(SiblingOrder.DEFAULT, SiblingOrder.REVERSE))),
                first);
    }

    private Action<?> link() {
        String original = draft.require(Stage.BRANCH_TOP).id().braced();
        String top = item(item -> item.text(SystemFields.ORIGINATOR).equals(original));
        return new LinkInstance(
                top, draft.require(top).text(SystemFields.BRANCH_LINK).isEmpty() || oneIn(3));
    }

    private Action<?> changeField() {
        return oneIn(5)
                ? new ChangeField(
                        Stage.pathOf(Stage.LINKS),
                        pick(List.of("Multilist", "Single-Line Text", "Treelist")),
                        null,
                        oneIn(2))
                : new ChangeField(Stage.pathOf(pick(Stage.COMMON)), null, pick(List.of(Scope.values())), !oneIn(3));
    }

    private Action<?> answer() {
        List<Notices.Open> open = inSite.stream()
                .flatMap(item ->
                        Notices.within(item, false).stream().sorted(Comparator.comparing(Notices.Open::message)))
                .toList();
        if (open.isEmpty()) {
            return oneIn(8) ? new AnswerNotice(item(), "move", true) : next();
        }
        Notices.Open chosen = pick(open);
        return new AnswerNotice(
                path(chosen.item()), oneIn(4) ? null : chosen.notice().key(), !oneIn(4));
    }

    private Map<String, @Nullable String> fields() {
        var fields = new LinkedHashMap<String, @Nullable String>();
        do {
            String field = pick(List.of("Title", "Title", Stage.NOTE, "Code", Stage.EXTRA, Stage.LINKS, Stage.LINKS));
            String value = field.equals(Stage.LINKS)
                    ? Stream.generate(this::item)
                            .limit(random.nextInt(4))
                            .distinct()
                            .collect(Collectors.joining("|"))
                    : pick(TEXTS);
            fields.put(field, oneIn(5) ? null : value);
        } while (oneIn(2));
        if (oneIn(10)) {
            fields.put(oneIn(3) ? "__Enable item fallback" : Stage.PROTECTED, sometimes(2, "1"));
        }
        return fields;
    }

    private OnLinks links() {
        return pick(List.of(OnLinks.LEAVE, OnLinks.REMOVE, OnLinks.repoint(item())));
    }

    private Destination destination() {
        return oneIn(4)
                ? new Destination(oneIn(2) ? Destination.Where.BEFORE : Destination.Where.AFTER, item())
                : Destination.under(place());
    }

    private String place() {
        return oneIn(4)
                ? Stage.SITE
                : oneIn(15) ? pick(List.of(Stage.BRANCH_TOP, Stage.BRANCH_TOP, Stage.BRANCH)) : item();
    }

    private String holder() {
        return oneIn(4)
                ? item(Moves::isOverridden)
                : oneIn(12) ? Stage.standardValuesOf(pick(Stage.TEMPLATES)) : oneIn(15) ? Stage.BRANCH_TOP : item();
    }

    /** Often one that has clones, since most can go wrong there. */
    private String item() {
        return oneIn(12) && !inBranch.isEmpty()
                ? path(pick(inBranch))
                : oneIn(3)
                        ? item(item -> !item.clones().isEmpty())
                        : item(item -> !item.stored().isBucketFolder() && (!item.isMirror() || oneIn(3)));
    }

    private String smallItem() {
        return item(item -> draft.subtree(item.id()).size() < 6
                && (oneIn(3) || !item.children().isEmpty()));
    }

    private String aClone() {
        return item(item -> item.source().isPresent());
    }

    private String item(Predicate<Item> preferred) {
        List<Item> found =
                oneIn(12) ? List.of() : inSite.stream().filter(preferred).toList();
        return inSite.isEmpty() ? Stage.BRANCH_TOP : path(pick(found.isEmpty() ? inSite : found));
    }

    private List<Item> below(String top) {
        return draft.subtree(draft.require(top).id()).stream()
                .skip(1)
                .map(draft::require)
                .sorted(Comparator.comparing(Moves::path))
                .toList();
    }

    private static boolean isOverridden(Item source) {
        return source.clones().stream()
                .anyMatch(clone -> Stage.COMMON.stream()
                        .anyMatch(field -> clone.field(field)
                                .filter(value -> value.origin() == Origin.OWN)
                                .isPresent()));
    }

    private static String path(Item item) {
        return item.path().toString();
    }

    private String name() {
        return oneIn(60) ? "a/b" : pick(NAMES);
    }

    private Language language() {
        return oneIn(3) ? DA : EN;
    }

    private int version() {
        return oneIn(5) ? 1 + random.nextInt(2) : 0;
    }

    private ClonePolicy policy() {
        return pick(List.of(ClonePolicy.values()));
    }

    private <T> T recent(List<T> all) {
        return pick(all.subList(Math.max(0, all.size() - 8), all.size()));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private <T> @Nullable T sometimes(int times, T value) {
        return oneIn(times) ? value : null;
    }

    private boolean oneIn(int times) {
        return random.nextInt(times) == 0;
    }
}
