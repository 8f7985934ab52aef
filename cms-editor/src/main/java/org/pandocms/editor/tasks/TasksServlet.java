package org.pandocms.editor.tasks;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pandocms.core.Pando;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.locks.Lock;
import org.pandocms.core.publishing.DueDate;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.Sites;
import org.pandocms.core.workflow.Entry;
import org.pandocms.core.workflow.Task;
import org.pandocms.core.workflow.Workbox;
import org.pandocms.core.workflow.Workflow;
import org.pandocms.core.workflow.Workflows;
import org.pandocms.editor.publishing.ChangeJson;
import org.pandocms.editor.requests.JsonServlet;
import org.pandocms.editor.review.ReviewJson;
import org.pandocms.editor.texts.Texts;

/** Lists the tasks, and the items that the author has checked out. */
@WebServlet("/pando/api/tasks")
public class TasksServlet extends JsonServlet<TasksServlet.Question> {
    record Question(boolean countOnly) {}

    /**
     * One row.
     *
     * @param state empty for an item under no workflow
     * @param order sorts the states: the one that is nearest to approval comes first, and the final ones last
     * @param said the comment of the last step, and {@code step} its command
     */
    record TaskJson(
            String page,
            String language,
            String languageName,
            String name,
            String site,
            String state,
            boolean approved,
            boolean live,
            int order,
            boolean isNew,
            String author,
            String step,
            String said,
            String since,
            String assignee,
            int comments,
            boolean forMe,
            boolean byMe,
            boolean locked,
            boolean lockedByMe,
            String goesLive,
            List<String> commands) {}

    record Answer(long revision, int forMe, List<TaskJson> tasks, boolean complete) {}

    @Inject
    Pando pando;

    public TasksServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        User user = author.user();
        ContentReader draft = author.draft(Language.ENGLISH);
        Workbox.Tasks tasks = pando.publishing().workbox().of(user);
        int forMe = (int) tasks.all().stream().filter(Task::forMe).count();
        if (question.countOnly()) {
            return new Answer(draft.step(), forMe, List.of(), tasks.complete());
        }
        Set<ItemId> mine = pando.locks().heldBy(user).stream()
                .map(Lock::item)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Set<ItemId> listed = tasks.all().stream().map(task -> task.item().id()).collect(Collectors.toSet());
        Stream<Task> onlyLocked = mine.stream()
                .filter(id -> !listed.contains(id))
                .flatMap(id -> draft.item(id).stream())
                .map(Item::inAnyLanguage)
                .map(item -> new Task(
                        item,
                        null,
                        "",
                        null,
                        pando.locks().on(item).map(Lock::since).orElse(Instant.EPOCH),
                        0,
                        false,
                        false,
                        false));
        var others = pando.locks().against(draft);
        return new Answer(
                draft.step(),
                forMe,
                Stream.concat(tasks.all().stream(), onlyLocked)
                        .map(task -> json(
                                task,
                                mine.contains(task.item().id()),
                                others.of(task.item().id()).isPresent()))
                        .toList(),
                tasks.complete());
    }

    private TaskJson json(Task task, boolean lockedByMe, boolean lockedByOther) {
        Item item = task.item();
        Workflows.Standing standing = task.standing();
        Entry step = task.lastStep();
        boolean approved = task.state().filter(Workflow.State::isFinal).isPresent();
        int place = standing == null || standing.state() == null
                ? -1
                : standing.workflow().states().indexOf(standing.state());
        return new TaskJson(
                item.id().toString(),
                item.language().code(),
                Texts.nameOf(item.language()),
                ChangeJson.nameOf(item),
                Sites.of(item.reader()).owning(item).map(Site::name).orElse(""),
                task.state().map(Workflow.State::name).orElse(""),
                approved,
                approved && pando.publisher().hasBeenLive(item),
                place < 0 ? 2 : approved ? 1 : -place,
                pando.readers()
                        .live(item.reader().user(), item.language())
                        .item(item.id())
                        .filter(live -> live.version() > 0)
                        .isEmpty(),
                Texts.personOf(step == null ? item.text(SystemFields.UPDATED_BY) : step.author()),
                step == null ? "" : step.command(),
                step == null ? "" : step.text(),
                task.since().toString(),
                Texts.personOf(task.assignee()),
                task.openComments(),
                task.forMe(),
                task.byMe(),
                lockedByMe || lockedByOther,
                lockedByMe,
                approved
                        ? pando.publishing().timetable().of(item).stream()
                                .filter(DueDate::arrives)
                                .map(date -> date.time().toString())
                                .findFirst()
                                .orElse("")
                        : "",
                standing == null
                        ? List.of()
                        : ReviewJson.commandsOf(standing).stream()
                                .map(ReviewJson.CommandJson::title)
                                .toList());
    }
}
