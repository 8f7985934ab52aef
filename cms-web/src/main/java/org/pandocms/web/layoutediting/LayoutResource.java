package org.pandocms.web.layoutediting;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.composition.Composition;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.journal.Action;
import org.pandocms.core.layoutediting.AddComponent;
import org.pandocms.core.layoutediting.ChangeComponent;
import org.pandocms.core.layoutediting.Layer;
import org.pandocms.core.layoutediting.LayoutTarget;
import org.pandocms.core.layoutediting.MoveComponent;
import org.pandocms.core.layoutediting.PlaceholderSettings;
import org.pandocms.core.layoutediting.Position;
import org.pandocms.core.layoutediting.RemoveComponent;
import org.pandocms.core.layoutediting.ResetLayout;
import org.pandocms.core.layoutediting.SetLayout;
import org.pandocms.core.reading.Item;
import org.pandocms.web.http.RequestRefusal;
import org.pandocms.web.items.Command;
import org.pandocms.web.items.ItemRoutes;
import org.pandocms.web.rest.Inputs;

@Path("items")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Layouts", description = "A page's components and placeholders")
public class LayoutResource extends ItemRoutes {
    private static final String UID = "The component's uid.";
    private static final String LAYER = "`shared`, the default, is for all languages. `final` is for this version.";
    private static final String DEVICE = "A device's name, id or path. By default the default device.";
    private static final String RENDERING = "A rendering's id or path.";
    private static final String PLACEHOLDER = "A key, or with `owner` a name. By default that of `before` or `after`.";
    private static final String OWNER = "The uid of the component that opens the placeholder. It makes a dynamic key.";
    private static final String REPEAT = "Which of the owner's placeholders of that name, from 0.";
    private static final String NEIGHBOUR = "Another component's uid. Without one, it goes last.";
    private static final String DATASOURCE =
            "An id, a path, `local:` and a path, or `query:` and a query. Empty for the page.";
    private static final String PARAMETERS = "Raw values by name. Null removes one.";

    public record NewComponent(
            @Schema(description = RENDERING, requiredMode = Schema.RequiredMode.REQUIRED) @Nullable
            String rendering,

            @Schema(description = PLACEHOLDER) @Nullable String placeholder,
            @Schema(description = OWNER) @Nullable String owner,
            @Schema(description = REPEAT) int repeat,
            @Schema(description = NEIGHBOUR) @Nullable String before,
            @Schema(description = NEIGHBOUR) @Nullable String after,
            @Schema(description = DATASOURCE) @Nullable String datasource,
            @Schema(description = PARAMETERS) @Nullable Map<String, @Nullable String> parameters,

            @Schema(description = "By default a new one. Give one to name the component later in a batch.") @Nullable
            String uid,

            @Schema(description = LAYER) @Nullable String layer,
            @Schema(description = DEVICE) @Nullable String device)
            implements Command {
        @Override
        public AddComponent on(Command.Target target) {
            return new AddComponent(
                    layoutOf(target, layer, device),
                    uid == null ? ItemId.random() : uidOf(uid),
                    Inputs.required("rendering", rendering),
                    new Position(placeholder, anyUid(owner), repeat, anyUid(before), anyUid(after)),
                    requireNonNullElse(datasource, ""),
                    parameters == null ? new HashMap<>() : parameters);
        }
    }

    public record ComponentChange(
            @Schema(description = UID, requiredMode = Schema.RequiredMode.REQUIRED) @Nullable
            String uid,

            @Schema(description = RENDERING) @Nullable String rendering,
            @Schema(description = DATASOURCE) @Nullable String datasource,
            @Schema(description = PARAMETERS) @Nullable Map<String, @Nullable String> parameters,
            @Schema(description = LAYER) @Nullable String layer,
            @Schema(description = DEVICE) @Nullable String device)
            implements Command {
        @Override
        public Action<ItemId> on(Command.Target target) {
            return new ChangeComponent(
                    layoutOf(target, layer, device),
                    uidOf(uid),
                    rendering,
                    datasource,
                    parameters == null ? new HashMap<>() : parameters);
        }
    }

    public record ComponentMove(
            @Schema(description = UID, requiredMode = Schema.RequiredMode.REQUIRED) @Nullable
            String uid,

            @Schema(description = PLACEHOLDER) @Nullable String placeholder,
            @Schema(description = OWNER) @Nullable String owner,
            @Schema(description = REPEAT) int repeat,
            @Schema(description = NEIGHBOUR) @Nullable String before,
            @Schema(description = NEIGHBOUR) @Nullable String after,
            @Schema(description = LAYER) @Nullable String layer,
            @Schema(description = DEVICE) @Nullable String device)
            implements Command {
        @Override
        public Action<ItemId> on(Command.Target target) {
            return new MoveComponent(
                    layoutOf(target, layer, device),
                    uidOf(uid),
                    new Position(placeholder, anyUid(owner), repeat, anyUid(before), anyUid(after)));
        }
    }

    public record ComponentRemoval(
            @Schema(description = UID, requiredMode = Schema.RequiredMode.REQUIRED) @Nullable
            String uid,

            @Schema(description = LAYER) @Nullable String layer,
            @Schema(description = DEVICE) @Nullable String device)
            implements Command {
        @Override
        public Action<ItemId> on(Command.Target target) {
            return new RemoveComponent(layoutOf(target, layer, device), uidOf(uid));
        }
    }

    public record LayoutChoice(
            @Schema(
                    description = "A layout item's id or path. Empty for none.",
                    requiredMode = Schema.RequiredMode.REQUIRED)
            @Nullable
            String layout,

            @Schema(description = LAYER) @Nullable String layer,
            @Schema(description = DEVICE) @Nullable String device)
            implements Command {
        @Override
        public Action<ItemId> on(Command.Target target) {
            return new SetLayout(layoutOf(target, layer, device), Inputs.required("layout", layout));
        }
    }

    public record LayoutReset(
            @Schema(description = LAYER) @Nullable String layer,

            @Schema(description = "A device's name, id or path. By default all devices.") @Nullable
            String device)
            implements Command {
        @Override
        public Action<ItemId> on(Command.Target target) {
            return new ResetLayout(layoutOf(target, layer, device));
        }
    }

    public record AddedComponent(String uid, LayoutJson layout) {}

    @Parameter(description = VERSION)
    @QueryParam("version")
    @DefaultValue("latest")
    String version = "";

    @GET
    @Path("{id}/layout")
    @Operation(summary = "Read a page's layout", description = "All layers and designs together.")
    public LayoutJson layout(
            @PathParam("id") String id,
            @Parameter(description = DEVICE) @QueryParam("device") @Nullable String device) {
        return layoutOn(atVersion(item(id), version), device);
    }

    @GET
    @Path("{id}/placeholder")
    @Operation(summary = "List what a placeholder allows")
    public PlaceholderJson placeholder(
            @PathParam("id") String id,
            @Parameter(description = "A key, or with `owner` a name.", required = true) @QueryParam("key") @Nullable
                    String key,
            @Parameter(description = OWNER) @QueryParam("owner") @Nullable String owner,
            @Parameter(description = DEVICE) @QueryParam("device") @Nullable String device) {
        Item item = atVersion(item(id), version);
        Composition page = Composition.of(item, LayoutTarget.deviceNamed(item.reader(), device));
        var position = new Position(Inputs.required("key", key), anyUid(owner), 0, null, null);
        return PlaceholderJson.of(
                item.reader(),
                PlaceholderSettings.of(item, page, position.keyOn(item, page).orElseThrow()));
    }

    @POST
    @Path("{id}/components")
    @Operation(summary = "Add a component")
    @ApiResponse(
            responseCode = "201",
            description = "Its uid, and the layout as it now is.",
            content = @Content(schema = @Schema(implementation = AddedComponent.class)))
    @Consumes(MediaType.APPLICATION_JSON)
    public Response add(@PathParam("id") String id, NewComponent given) {
        AddComponent action =
                given.on(new Command.Target(Inputs.id(id).toString(), language(), Inputs.version("version", version)));
        LayoutJson layout = layoutOn(atVersion(write(action), version), given.device());
        return Response.status(Response.Status.CREATED)
                .entity(new AddedComponent(action.uid().toString(), layout))
                .build();
    }

    @POST
    @Path("{id}/change-component")
    @Operation(summary = "Change a component", description = "What is not given stays as it is.")
    @Consumes(MediaType.APPLICATION_JSON)
    public LayoutJson change(@PathParam("id") String id, ComponentChange given) {
        return edit(id, given, given.device());
    }

    @POST
    @Path("{id}/move-component")
    @Operation(summary = "Move a component", description = "With the components inside it.")
    @Consumes(MediaType.APPLICATION_JSON)
    public LayoutJson move(@PathParam("id") String id, ComponentMove given) {
        return edit(id, given, given.device());
    }

    @POST
    @Path("{id}/remove-component")
    @Operation(summary = "Remove a component", description = "With the components inside it. Datasources stay.")
    @Consumes(MediaType.APPLICATION_JSON)
    public LayoutJson remove(@PathParam("id") String id, ComponentRemoval given) {
        return edit(id, given, given.device());
    }

    @POST
    @Path("{id}/set-layout")
    @Operation(summary = "Choose a device's layout item")
    @Consumes(MediaType.APPLICATION_JSON)
    public LayoutJson choose(@PathParam("id") String id, LayoutChoice given) {
        return edit(id, given, given.device());
    }

    @POST
    @Path("{id}/reset-layout")
    @Operation(summary = "Reset a layer", description = "It then shows what it inherits.")
    @Consumes(MediaType.APPLICATION_JSON)
    public LayoutJson reset(@PathParam("id") String id, LayoutReset given) {
        return edit(id, given, given.device());
    }

    private LayoutJson edit(String id, Command command, @Nullable String device) {
        return layoutOn(atVersion(write(id, version, command), version), device);
    }

    private static LayoutJson layoutOn(Item item, @Nullable String device) {
        return LayoutJson.of(item, LayoutTarget.deviceNamed(item.reader(), device));
    }

    private static LayoutTarget layoutOf(Command.Target target, @Nullable String layer, @Nullable String device) {
        return new LayoutTarget(
                target.item(),
                target.language(),
                target.version(),
                layer == null ? Layer.SHARED : Inputs.choice("layer", layer, Layer.class),
                device);
    }

    private static ItemId uidOf(@Nullable String text) {
        String given = Inputs.required("uid", text);
        return ItemId.parse(given)
                .orElseThrow(() ->
                        new RequestRefusal.Malformed(Refusal.quote(given) + " is not a component's uid.").exception());
    }

    private static @Nullable ItemId anyUid(@Nullable String text) {
        return text == null ? null : uidOf(text);
    }
}
