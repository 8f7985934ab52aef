package org.pandocms.core.tasks;

import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.pandocms.core.api.TaskCommand;
import org.pandocms.core.identity.User;
import org.pandocms.core.publishing.Publication;
import org.pandocms.core.publishing.PublishItems;
import org.pandocms.core.publishing.Publisher;

/** Publishes a schedule's items with their subtrees and parts. */
record PublishCommand(Supplier<Publisher> publisher) implements TaskCommand {
    @Override
    public String name() {
        return "publish";
    }

    @Override
    public String run(Run run) {
        List<String> items = run.items().stream().map(UUID::toString).toList();
        if (items.isEmpty()) {
            return "Items names nothing, so nothing was published.";
        }
        Publication done = publisher.get().publish(User.SYSTEM, new PublishItems(items, List.of(), true, true));
        String changed = done.changesAnything()
                ? "Release " + done.release() + ": " + done.published().size() + " published, "
                        + done.removed().size() + " removed."
                : "Nothing new went live.";
        return done.heldBack().isEmpty()
                ? changed
                : changed + " " + done.heldBack().size() + " held back, first "
                        + done.heldBack().get(0).path() + ": "
                        + done.heldBack().get(0).reason().message();
    }
}
