package org.pandocms.web.batch;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.Pando;
import org.pandocms.core.history.History;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Listing;
import org.pandocms.core.item.RefusedException;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.Batch;
import org.pandocms.core.journal.Journal;
import org.pandocms.core.journal.JournalRefusal;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.store.Written;
import org.pandocms.web.history.ItemChangeJson;
import org.pandocms.web.items.Command;
import org.pandocms.web.rest.Caller;
import org.pandocms.web.rest.Inputs;
import org.pandocms.web.rest.Paging;

@Path("batch")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Batches", description = "Many actions, whole or not at all")
public class BatchResource {
    @Inject
    Pando pando;

    @Inject
    Caller caller;

    public record NewBatch(
            @Schema(
                    description = "At most 20,000. Each sees what those before it did.",
                    requiredMode = Schema.RequiredMode.REQUIRED)
            @Nullable
            List<@Nullable BatchAction> actions) {}

    public record BatchAction(
            @Schema(
                    description =
                            "`create`, `save`, `delete`, `add-version`, `remove-version`, or the last part of any other route that writes an item, such as `move`.",
                    requiredMode = Schema.RequiredMode.REQUIRED)
            @Nullable
            String action,

            @Schema(description = "The id or path of the item. `create` takes none.") @Nullable
            String item,

            @Schema(defaultValue = "en") @Nullable String language,
            @Schema(description = "By default the latest.") int version,

            @Schema(
                    description = "The body of that route, or else its own parameters.",
                    implementation = Object.class,
                    type = "object")
            @Nullable
            Map<String, @Nullable Object> with) {
        Action<ItemId> toAction() {
            return Commands.named(Inputs.required("action", action), with == null ? new HashMap<>() : with)
                    .on(new Command.Target(
                            item,
                            Language.of(requireNonNullElse(language, "en")),
                            Inputs.version("version", Integer.toString(version))));
        }
    }

    public record BatchResult(
            @Schema(description = "Null in a dry run, or if nothing changed.") @Nullable
            Long changeSet,

            @Schema(
                    description =
                            "For each action, the item that its route would answer with. In a dry run, new ids are not the final ones.")
            List<ResultItem> results,

            @Schema(description = "In a dry run, what would change.") @Nullable
            Listing<ItemChangeJson> changes) {}

    public record ResultItem(
            String id,

            @Schema(description = "As it is after the whole batch. Null if it is deleted.") @Nullable
            String path) {}

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(
            summary = "Run a batch",
            description =
                    "It makes one change set and one event. If an action is refused, the problem has its `index`, and nothing has changed.")
    public BatchResult run(
            @Parameter(description = "Only says what would change.") @QueryParam("dryRun") @DefaultValue("false")
                    String dryRun,
            @BeanParam Paging paging,
            NewBatch given) {
        Batch batch = batchOf(Inputs.required("actions", given.actions()));
        if (Inputs.flag("dryRun", dryRun)) {
            Journal.Rehearsal<List<Object>> rehearsal = pando.journal().rehearse(caller.user(), batch);
            return new BatchResult(
                    null,
                    results(rehearsal.result(), ContentReader.within(rehearsal.changes())),
                    History.of(rehearsal.changes(), paging.offset(), paging.limit())
                            .map(ItemChangeJson::of));
        }
        Written<List<Object>> written = caller.commit(batch);
        return new BatchResult(
                caller.changeSet() == 0 ? null : Long.valueOf(caller.changeSet()),
                results(written.result(), pando.readers().at(written.snapshot(), caller.user(), Language.ENGLISH)),
                null);
    }

    private static Batch batchOf(List<@Nullable BatchAction> given) {
        if (given.size() > Batch.MAX_ACTIONS) {
            throw new JournalRefusal.BatchTooLarge(Batch.MAX_ACTIONS).exception();
        }
        var actions = new ArrayList<Action<ItemId>>();
        for (BatchAction each : given) {
            try {
                actions.add(Inputs.required("An object", each).toAction());
            } catch (RefusedException refused) {
                throw new JournalRefusal.InBatch(actions.size(), refused.refusal()).exception();
            }
        }
        return new Batch(actions);
    }

    private static List<ResultItem> results(List<Object> ids, ContentReader reader) {
        return ids.stream()
                .map(ItemId.class::cast)
                .map(id -> new ResultItem(
                        id.toString(),
                        reader.item(id).map(item -> item.path().toString()).orElse(null)))
                .toList();
    }
}
