package org.pandocms.web.items;

import io.swagger.v3.oas.annotations.Parameter;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.QueryParam;
import org.pandocms.core.Pando;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.journal.Action;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.store.Snapshot;
import org.pandocms.core.store.Written;
import org.pandocms.web.http.RequestRefusal;
import org.pandocms.web.rest.Caller;
import org.pandocms.web.rest.Inputs;

/** What the resources share that read items, or answer a write with the item. */
public abstract class ItemRoutes {
    public static final String VERSION = "A version's number, or `latest`.";

    @Inject
    protected Pando pando;

    @Inject
    protected Caller caller;

    @Parameter(description = "The language to read or write in.")
    @QueryParam("language")
    @DefaultValue("en")
    String language = "";

    @Parameter(description = "`draft` or `live`. Only the draft can be written.")
    @QueryParam("state")
    @DefaultValue("draft")
    String state = "";

    protected ContentReader reader() {
        return isLive()
                ? pando.readers().live(caller.user(), language())
                : pando.readers().draft(caller.user(), language());
    }

    /** For what only the draft has, such as links and history. */
    protected ContentReader draft() {
        requireDraft("This route reads the draft only.");
        return reader();
    }

    protected Item item(String id) {
        return reader().require(Inputs.id(id));
    }

    protected static Item atVersion(Item latest, String version) {
        int number = Inputs.version("version", version);
        return number == 0 ? latest : latest.atVersion(number);
    }

    protected ItemJson run(String id, Command command) {
        return json(write(id, "latest", command));
    }

    protected Item write(String id, String version, Command command) {
        return write(command.on(
                new Command.Target(Inputs.id(id).toString(), language(), Inputs.version("version", version))));
    }

    /** Gives the item as this commit left it, whatever others have written since. One that it deleted is given as it was. */
    protected Item write(Action<ItemId> action) {
        Language in = language();
        Written<ItemId> written = commit(action);
        Snapshot after = written.snapshot();
        return pando.readers()
                .at(after, caller.user(), in)
                .item(written.result())
                .orElseGet(() -> pando.readers()
                        .at(after.at(after.step() - 1), caller.user(), in)
                        .require(written.result()));
    }

    protected <T> Written<T> commit(Action<T> action) {
        requireDraft("Only the draft can be written. Publish to change what is live.");
        return caller.commit(action);
    }

    protected ItemJson json(Item item) {
        return ItemJson.of(item, isLive(), caller.address());
    }

    protected Language language() {
        return Language.of(language);
    }

    private void requireDraft(String otherwise) {
        if (isLive()) {
            throw new RequestRefusal.Malformed(otherwise).exception();
        }
    }

    private boolean isLive() {
        return Inputs.either("state", state, "live", "draft");
    }
}
