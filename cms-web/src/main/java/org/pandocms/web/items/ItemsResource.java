package org.pandocms.web.items;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.editing.CreateItem;
import org.pandocms.core.editing.EditRefusal;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Listing;
import org.pandocms.core.journal.Action;
import org.pandocms.core.reading.Item;
import org.pandocms.web.rest.Inputs;
import org.pandocms.web.rest.Paging;

@Path("items")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Items", description = "Reading, creating and changing items")
public class ItemsResource extends ItemRoutes {
    public record NewItem(
            @Schema(description = Placed.PARENT) @Nullable String parent,
            @Schema(description = Placed.SIBLING) @Nullable String before,
            @Schema(description = Placed.SIBLING) @Nullable String after,

            @Schema(description = "Unique among its siblings.", requiredMode = Schema.RequiredMode.REQUIRED) @Nullable
            String name,

            @Schema(
                    description = "The id or path of a template or a branch template.",
                    requiredMode = Schema.RequiredMode.REQUIRED)
            @Nullable
            String template,

            @Schema(description = "Of its first version.") @Nullable
            String language,

            @Schema(description = "Raw values by field name or id.") @Nullable
            Map<String, @Nullable String> fields,

            @Schema(description = "Whether an instance of a branch template stays linked to it.")
            boolean linked)
            implements Command, Placed {
        @Override
        public Action<ItemId> on(Command.Target target) {
            return new CreateItem(
                    Placed.destinationOf(this),
                    Inputs.required("name", name),
                    Inputs.required("template", template),
                    language == null ? target.language() : Language.of(language),
                    fields == null ? new HashMap<>() : fields,
                    linked);
        }
    }

    public record Patch(
            @Schema(
                    description = "Raw values by field name or id. `null` resets a field to what it inherits.",
                    requiredMode = Schema.RequiredMode.REQUIRED)
            @Nullable
            Map<String, @Nullable String> fields,

            @Schema(
                    description =
                            "The item's revision as it was read. A field that has changed since is then a conflict.")
            @Nullable
            String revision)
            implements Command {
        @Override
        public Action<ItemId> on(Command.Target target) {
            if (revision != null && !revision.matches("[0-9]{1,18}")) {
                throw new EditRefusal.UnknownRevision(revision).exception();
            }
            return new SaveFields(
                    target.item(),
                    target.language(),
                    target.version(),
                    Inputs.required("fields", fields),
                    revision == null ? null : Long.valueOf(revision));
        }
    }

    @GET
    @Operation(summary = "Read an item by its path")
    public ItemJson byPath(
            @Parameter(description = "It ignores case, and may start with `/sitecore`.", required = true)
                    @QueryParam("path")
                    @Nullable
                    String path,
            @Parameter(description = VERSION) @QueryParam("version") @DefaultValue("latest") String version) {
        return json(atVersion(reader().require(Inputs.required("path", path)), version));
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Read an item")
    public ItemJson byId(
            @PathParam("id") String id,
            @Parameter(description = VERSION) @QueryParam("version") @DefaultValue("latest") String version) {
        return json(atVersion(item(id), version));
    }

    @GET
    @Path("{id}/children")
    @Operation(
            summary = "List an item's children",
            description = "In their order. A bucket gives its items, without the folders.")
    public Listing<ItemJson> children(@PathParam("id") String id, @BeanParam Paging paging) {
        Item parent = item(id);
        return parent.reader()
                .children(parent.id(), paging.offset(), paging.limit())
                .map(this::json);
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Create an item", description = "From a template, or a whole subtree from a branch template.")
    @ApiResponse(responseCode = "201", content = @Content(schema = @Schema(implementation = ItemJson.class)))
    public Response create(NewItem given) {
        Item item = write(given.on(new Command.Target(null, language(), 0)));
        String in = given.language();
        return Response.created(URI.create("items/" + item.id()))
                .entity(json(in == null ? item : item.in(Language.of(in))))
                .build();
    }

    @PATCH
    @Path("{id}")
    @Operation(
            summary = "Save fields",
            description = "Only real changes are stored. A value that its field's type can't hold is refused.")
    @Consumes({MediaType.APPLICATION_JSON, "application/merge-patch+json"})
    public ItemJson patch(
            @PathParam("id") String id,
            @Parameter(description = VERSION) @QueryParam("version") @DefaultValue("latest") String version,
            Patch given) {
        int latest = item(id).version();
        Item saved = write(id, version, given);
        // Under a workflow, the values may have gone into a new version.
        return json(Inputs.version("version", version) == latest ? saved : atVersion(saved, version));
    }
}
