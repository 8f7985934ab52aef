package org.pandocms.editor.content;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pandocms.core.Pando;
import org.pandocms.core.api.ContentEvent;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.history.History;
import org.pandocms.core.history.ItemDifference;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemPath;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.journal.Cause;
import org.pandocms.core.media.Media;
import org.pandocms.core.pages.FieldWords;
import org.pandocms.core.pages.PageHistory;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.store.Step;
import org.pandocms.core.versions.TextDifference;
import org.pandocms.editor.editing.FieldJsons;
import org.pandocms.editor.requests.ItemQuestion;
import org.pandocms.editor.requests.JsonServlet;
import org.pandocms.editor.texts.Texts;

/** Tells what was done to an item, the latest first. */
@WebServlet("/pando/api/content/history")
public class HistoryServlet extends JsonServlet<HistoryServlet.Question> {

    private static final int PAGE_SIZE = 20;
    private static final int MAX_FIELDS = 8;

    record Question(ItemQuestion of, int offset) {}

    enum What {
        CREATED,
        DELETED,
        MOVED,
        RENAMED,
        RETYPED,
        VERSION,
        ORDERED,
        FILE,
        EDITED,
        FOLLOWED
    }

    /** {@code from}: the item's former path, if it was moved or renamed. */
    record Entry(
            long number,
            String author,
            String time,
            boolean undoable,
            What what,
            String from,
            List<PageHistory.Difference> differences) {}

    @Inject
    Pando pando;

    public HistoryServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        Item item = question.of().read(author);
        return pando.history()
                .of(author.user(), item.id(), Math.max(0, question.offset()), PAGE_SIZE)
                .map(entry -> json(entry, item));
    }

    private Entry json(History.Entry entry, Item item) {
        ItemDifference change = entry.difference();
        Step step = entry.changeSet();
        ItemId subject = step.label().subject();
        boolean followed = item.source().isPresent()
                && subject != null
                && !subject.equals(item.id())
                && whatOf(change) == What.EDITED;
        What what = followed ? What.FOLLOWED : whatOf(change) == What.EDITED ? editOf(change, item) : whatOf(change);
        return new Entry(
                step.number(),
                Texts.personOf(step.author()),
                step.time().toString(),
                !followed
                        && Stream.of(Cause.values())
                                .anyMatch(cause -> cause.word().equals(step.cause()) && cause.isByHand())
                        && (author.isAdministrator()
                                || step.author().equals(author.user().name())),
                what,
                change.pathBefore().orElse(""),
                EnumSet.of(What.CREATED, What.DELETED, What.ORDERED, What.FILE).contains(what)
                                || (!change.addedVersions().isEmpty()
                                        && change.values().size() > MAX_FIELDS)
                        ? List.of()
                        : change.values().stream()
                                .flatMap(value -> difference(item, value).stream())
                                .limit(MAX_FIELDS)
                                .toList());
    }

    /** The values behind an order or a file mean nothing to an author. */
    private static What editOf(ItemDifference change, Item item) {
        Set<ItemId> fields = change.values().stream()
                .flatMap(value -> item.field(value.field()).stream())
                .map(FieldValue::id)
                .filter(field -> !SystemFields.STAMPS.contains(field))
                .collect(Collectors.toSet());
        if (fields.equals(Set.of(SystemFields.SORT_ORDER))) {
            return What.ORDERED;
        }
        return item.field(Media.BLOB).filter(blob -> fields.contains(blob.id())).isPresent() ? What.FILE : What.EDITED;
    }

    private static What whatOf(ItemDifference change) {
        if (change.pathBefore().isEmpty() || change.pathAfter().isEmpty()) {
            return change.pathBefore().isEmpty() ? What.CREATED : What.DELETED;
        } else if (!change.pathBefore().equals(change.pathAfter())) {
            return ItemPath.parse(change.pathBefore().get())
                            .parent()
                            .equals(ItemPath.parse(change.pathAfter().get()).parent())
                    ? What.RENAMED
                    : What.MOVED;
        } else if (change.formerTemplate().isPresent()) {
            return What.RETYPED;
        }
        return change.addedVersions().isEmpty() && change.removedVersions().isEmpty() ? What.EDITED : What.VERSION;
    }

    private static Optional<PageHistory.Difference> difference(Item item, ContentEvent.ValueChange value) {
        var words = new FieldWords(item, false);
        return item.field(value.field())
                .map(FieldValue::definition)
                .filter(field -> !SystemFields.STAMPS.contains(field.id())
                        && !SystemFields.CLONING.contains(field.id())
                        && !field.id().equals(SystemFields.REVIEW))
                .map(field -> {
                    String title = FieldJsons.titleOf(field)
                            + Language.parse(value.language())
                                    .filter(other -> !other.equals(item.language()))
                                    .map(other -> " (" + Texts.nameOf(other) + ")")
                                    .orElse("");
                    return field.kind() == FieldKind.LAYOUT
                            ? new PageHistory.Difference(title, "", List.of())
                            : new PageHistory.Difference(
                                    "",
                                    title,
                                    TextDifference.between(
                                            words.of(field, value.before().orElse("")),
                                            words.of(field, value.after().orElse(""))));
                });
    }
}
