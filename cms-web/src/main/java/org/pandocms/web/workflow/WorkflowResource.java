package org.pandocms.web.workflow;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.editing.EditRefusal;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.reading.Item;
import org.pandocms.core.workflow.Entry;
import org.pandocms.core.workflow.RunCommand;
import org.pandocms.core.workflow.Workflow;
import org.pandocms.core.workflow.Workflows;
import org.pandocms.web.items.ItemJson;
import org.pandocms.web.items.ItemRoutes;
import org.pandocms.web.rest.Inputs;

@Path("items")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Workflow", description = "Commands, comments and assignments")
public class WorkflowResource extends ItemRoutes {
    public record WorkflowCommand(
            @Schema(description = "Its name or id.", requiredMode = Schema.RequiredMode.REQUIRED) @Nullable
            String command,

            @Nullable String comment,

            @Schema(description = "The user who is to go on with it.") @Nullable
            String assignee,

            @Schema(
                    description =
                            "The highest revision seen of the item and its parts. If one has changed since, that is a conflict.")
            @Nullable
            String revision,

            @Schema(description = "Ids of parts that stay as they are.") @Nullable
            List<@Nullable String> leaveOut) {}

    public record Assignment(
            @Schema(description = "A user, or nothing for anyone.") @Nullable
            String assignee) {}

    public record NewComment(
            @Schema(requiredMode = Schema.RequiredMode.REQUIRED, description = "It may mention users, as in `@ann`.")
            @Nullable
            String text,

            @Schema(description = "The uid of the component that it is about.") @Nullable
            String component,

            @Schema(description = "The name or id of the item's field that it is about.") @Nullable
            String field) {}

    public record StandingJson(
            @Nullable String workflow,
            @Nullable String state,

            @Schema(description = "Whether this version may go live.")
            boolean approved,

            @Schema(description = "Those that the caller may run.")
            List<String> commands,

            @Nullable String assignee,

            @Schema(description = "Steps, comments and assignments in this language, the oldest first.")
            List<EntryJson> history) {}

    @GET
    @Path("{id}/workflow")
    @Operation(summary = "Read where an item stands in its workflow")
    public StandingJson standing(@PathParam("id") String id) {
        Item item = draft().require(Inputs.id(id));
        Optional<Workflows.Standing> standing = Workflows.standing(item);
        return new StandingJson(
                standing.map(found -> found.workflow().name()).orElse(null),
                standing.map(Workflows.Standing::state)
                        .map(Workflow.State::name)
                        .orElse(null),
                Workflows.isApproved(item),
                standing.stream()
                        .flatMap(found -> found.commands().stream())
                        .map(Workflow.Command::name)
                        .toList(),
                pando.publishing().reviews().assigneeOf(item).orElse(null),
                pando.publishing().reviews().of(item).stream()
                        .map(EntryJson::of)
                        .toList());
    }

    @POST
    @Path("{id}/workflow")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(
            summary = "Run a workflow command",
            description = "On the latest version in the language, and on the parts that wait with it.")
    public ItemJson run(@PathParam("id") String id, WorkflowCommand given) {
        Item item = draft().require(Inputs.id(id));
        pando.publishing()
                .workflows()
                .run(
                        caller.user(),
                        new RunCommand(
                                item.id().toString(),
                                language(),
                                Inputs.required("command", given.command()),
                                requireNonNullElse(given.comment(), ""),
                                requireNonNullElse(given.assignee(), ""),
                                given.revision() == null ? 0 : Inputs.bigNumber("revision", given.revision()),
                                Inputs.ids("leaveOut", given.leaveOut())));
        return json(item(id));
    }

    @POST
    @Path("{id}/assign")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Assign an item", description = "Until its next workflow command.")
    public StandingJson assign(@PathParam("id") String id, Assignment given) {
        pando.publishing().reviews().assign(draft().require(Inputs.id(id)), requireNonNullElse(given.assignee(), ""));
        return standing(id);
    }

    @POST
    @Path("{id}/comments")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Comment on an item")
    public EntryJson comment(@PathParam("id") String id, NewComment given) {
        Item item = draft().require(Inputs.id(id));
        String name = given.field();
        ItemId field = name == null
                ? null
                : item.field(name)
                        .orElseThrow(() -> new EditRefusal.UnknownField(item.path(), name).exception())
                        .id();
        var pin = new Entry.Pin(given.component() == null ? null : Inputs.id(given.component()), item.id(), field);
        return EntryJson.of(pando.publishing().reviews().comment(item, Inputs.required("text", given.text()), pin));
    }
}
