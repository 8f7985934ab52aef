package org.pandocms.editor.changes;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.branches.LinkInstance;
import org.pandocms.core.branches.SyncBranch;
import org.pandocms.core.buckets.OrganiseBucket;
import org.pandocms.core.builder.Defaults;
import org.pandocms.core.builder.Design;
import org.pandocms.core.builder.DesignTemplate;
import org.pandocms.core.builder.MakeStarter;
import org.pandocms.core.clones.AnswerNotice;
import org.pandocms.core.clones.CloneItem;
import org.pandocms.core.clones.SetClonePolicy;
import org.pandocms.core.clones.UncloneItem;
import org.pandocms.core.copying.CopyItem;
import org.pandocms.core.editing.CreateItem;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.Batch;
import org.pandocms.core.media.Media;
import org.pandocms.core.modelling.ChangeTemplate;
import org.pandocms.core.pictures.Recipe;
import org.pandocms.core.placing.Destination;
import org.pandocms.core.placing.MoveItem;
import org.pandocms.core.placing.SortChildren;
import org.pandocms.core.placing.UnparentItem;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.reading.SiblingOrder;
import org.pandocms.core.recycling.DeleteSiblings;
import org.pandocms.core.recycling.DeleteWithClones;
import org.pandocms.core.recycling.OnLinks;
import org.pandocms.core.recycling.RestoreItem;
import org.pandocms.core.structure.ItemNames;
import org.pandocms.core.tokens.ExpandTokens;
import org.pandocms.core.uploads.TagMedia;
import org.pandocms.core.versions.AddVersion;
import org.pandocms.core.versions.RemoveVersion;
import org.pandocms.editor.requests.RequestRefusal;

/** Changes to any items in the tree. Those that take several make one change set. */
final class ItemEdits {

    private ItemEdits() {}

    /** Does the same to each, and gives the first result. */
    private static Action<?> each(List<String> items, Function<String, Action<ItemId>> action) {
        RequestRefusal.limit(items, Batch.MAX_ACTIONS);
        if (items.isEmpty()) {
            throw RequestRefusal.unreadable();
        }
        return items.size() == 1
                ? action.apply(items.get(0))
                : new Batch(items.stream().map(action).toList());
    }

    record Insert(Destination at, String template, String name, boolean linked) implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            // What belongs to a content type is read in English, whichever language the author has open.
            boolean content = on.draft().reader().require(at.reference()).isContent();
            return new CreateItem(
                    at, name.strip(), template, content ? on.language() : Language.ENGLISH, Map.of(), linked);
        }
    }

    enum How {
        MOVE,
        COPY,
        LINK
    }

    record Place(List<String> items, How how, Destination at, ClonePolicy policy) implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            var ordered = new ArrayList<>(items);
            // Each goes just after the same sibling, so the last goes first.
            if (at.where() == Destination.Where.AFTER) {
                Collections.reverse(ordered);
            }
            return each(ordered, item -> switch (how) {
                case MOVE -> new MoveItem(item, at, null);
                case COPY -> new CopyItem(item, at, freeName(on, item));
                case LINK -> new CloneItem(item, at, freeName(on, item), policy);
            });
        }

        private @Nullable String freeName(Occasion on, String item) {
            ContentReader reader = on.draft().reader();
            Item near = reader.require(at.reference());
            return items.size() > 1
                    ? null
                    : ItemNames.free(
                            reader,
                            at.where() == Destination.Where.UNDER
                                    ? near.id()
                                    : requireNonNullElse(near.parentId(), near.id()),
                            reader.require(item).name());
        }
    }

    /** {@code links}: what becomes of links to them: empty to leave them, {@code remove}, or the id of a replacement. */
    record Trash(List<String> items, String links, boolean copies) implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            OnLinks handling =
                    links.isEmpty() ? OnLinks.LEAVE : links.equals("remove") ? OnLinks.REMOVE : OnLinks.repoint(links);
            return each(items, item -> DeleteWithClones.when(copies, item, handling));
        }
    }

    record Recover(String item, String parent, String name) implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            return new RestoreItem(item, parent.isEmpty() ? null : parent, name.isBlank() ? null : name.strip());
        }
    }

    record Retype(List<String> items, String template) implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            return each(items, item -> new ChangeTemplate(item, template));
        }
    }

    record Order(String item, SiblingOrder by) implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            return new SortChildren(item, by, List.of());
        }
    }

    record Follow(String item, ClonePolicy policy) implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            return new SetClonePolicy(item, policy);
        }
    }

    record Answer(String item, String notice, boolean accept) implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            return new AnswerNotice(item, notice, accept);
        }
    }

    record Sync(String item, String preview) implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            return new SyncBranch(item, preview);
        }
    }

    /** What needs no more than the item. */
    enum Deed {
        UNLINK,
        UNPARENT,
        KEEP_ONLY,
        EXPAND_TOKENS,
        FOLLOW_STARTER,
        LEAVE_STARTER,
        BUCKET,
        UNBUCKET,
        DEFAULTS,
        STARTER
    }

    record Apply(String item, Deed deed) implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            return switch (deed) {
                case UNLINK -> new UncloneItem(item);
                case UNPARENT -> new UnparentItem(item);
                case KEEP_ONLY -> new DeleteSiblings(item, OnLinks.LEAVE);
                case EXPAND_TOKENS -> new ExpandTokens(item, true);
                case FOLLOW_STARTER, LEAVE_STARTER -> new LinkInstance(item, deed == Deed.FOLLOW_STARTER);
                case BUCKET, UNBUCKET -> new OrganiseBucket(item, deed == Deed.BUCKET, null);
                case DEFAULTS -> new Defaults(item);
                case STARTER -> new MakeStarter(item);
            };
        }
    }

    /** An empty language to copy from starts the version empty. */
    record AddLanguage(String from) implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            return new AddVersion(on.page(), on.language(), from.isEmpty() ? null : Language.of(from));
        }
    }

    record DropVersion(int version) implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            return new RemoveVersion(on.page(), on.language(), version);
        }
    }

    record Build(String template, Design design, List<String> removed, boolean acceptLoss) implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            return new DesignTemplate(template, design, removed, acceptLoss);
        }
    }

    record Label(List<String> items, List<String> added, List<String> removed) implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            return each(items, item -> new TagMedia(item, added, removed));
        }
    }

    /** Where only the focus is given, the file stays as it is. */
    record Retouch(String item, Map<String, String> edits) implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            Item picture = on.draft().reader().require(item).inAnyLanguage();
            Recipe recipe = Recipe.parse(name -> Recipe.EDITS.contains(name) ? edits.getOrDefault(name, "") : "");
            if (recipe.query().isEmpty()) {
                return new SaveFields(
                        item, picture.language(), 0, Map.of(Media.FOCAL_POINT, edits.getOrDefault("focus", "")), null);
            }
            try {
                return on.pando().media().uploads().edit(picture, recipe);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
