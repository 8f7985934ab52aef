package org.pandocms.editor.admin;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.Pando;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.tasks.Task;
import org.pandocms.core.tasks.TaskIds;
import org.pandocms.core.webhooks.WebhookIds;
import org.pandocms.core.workflowdesign.ContentType;
import org.pandocms.core.workflowdesign.Design;
import org.pandocms.core.workflowdesign.Designs;
import org.pandocms.core.workflowdesign.Roles;
import org.pandocms.editor.requests.JsonServlet;

/** Gives all that the Admin application lists, but for the delivery log. */
@WebServlet("/pando/api/admin/overview")
public class OverviewServlet extends JsonServlet<OverviewServlet.Question> {
    record Question() {}

    record Overview(
            List<Design> workflows,
            List<String> roles,
            List<ContentType> types,
            List<Scheduled> tasks,
            List<TaskCommandJson> commands,
            List<ItemValues> webhooks,
            int troubled,
            boolean sendsMail) {}

    record Scheduled(
            ItemValues item,
            String command,
            String schedule,
            String zone,
            boolean enabled,
            @Nullable Instant nextRun,
            @Nullable Instant lastRun,
            Task.Outcome outcome,
            String message,
            boolean running) {}

    record TaskCommandJson(String path, String name) {}

    @Inject
    Pando pando;

    public OverviewServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        User user = author.user();
        List<Task> tasks = pando.tasks().list(user);
        ContentReader draft = author.draft(Language.ENGLISH);
        Roles roles = Roles.of(pando.accounts(), user);
        return new Overview(
                Designs.all(draft, roles),
                roles.names(),
                ContentType.all(draft),
                tasks.stream()
                        .flatMap(task -> draft.item(task.id()).map(item -> scheduled(task, item)).stream())
                        .toList(),
                below(draft, TaskIds.TASKS, TaskIds.COMMAND_TEMPLATE)
                        .map(item -> new TaskCommandJson(item.path().toString(), item.displayName()))
                        .toList(),
                below(draft, WebhookIds.FOLDER, WebhookIds.WEBHOOK_TEMPLATE)
                        .map(item -> ItemValues.of(item, "URL", "Events", ItemValues.ROOT, "Enabled"))
                        .toList(),
                pando.outbox().log(user, true, 0, 0).total(),
                pando.outbox().sendsMail());
    }

    private static Scheduled scheduled(Task task, Item item) {
        return new Scheduled(
                ItemValues.of(item, "Command", "Schedule", "Time Zone", "Items", "Parameters"),
                task.command(),
                task.schedule(),
                task.zone(),
                task.enabled(),
                task.nextRun(),
                task.lastRun(),
                task.outcome(),
                task.message(),
                task.running());
    }

    private static Stream<Item> below(ContentReader draft, ItemId folder, ItemId template) {
        return draft.subtree(folder).stream()
                .map(draft::require)
                .filter(item -> item.is(template))
                .sorted(Comparator.comparing(Item::displayName, String.CASE_INSENSITIVE_ORDER));
    }
}
