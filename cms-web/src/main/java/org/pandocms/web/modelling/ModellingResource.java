package org.pandocms.web.modelling;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.editing.EditRefusal;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Listing;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.journal.Action;
import org.pandocms.core.modelling.ChangeField;
import org.pandocms.core.modelling.ChangeTemplate;
import org.pandocms.core.modelling.InsertOptions;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sources.FieldSource;
import org.pandocms.core.templates.Scope;
import org.pandocms.core.tokens.ExpandTokens;
import org.pandocms.web.http.RequestRefusal;
import org.pandocms.web.items.Command;
import org.pandocms.web.items.ItemJson;
import org.pandocms.web.items.ItemRoutes;
import org.pandocms.web.rest.Inputs;
import org.pandocms.web.rest.Paging;

@Path("items")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Templates", description = "Templates, fields and tokens")
public class ModellingResource extends ItemRoutes {
    public record OtherTemplate(
            @Schema(description = "The id or path of a template.", requiredMode = Schema.RequiredMode.REQUIRED)
            @Nullable
            String template)
            implements Command {
        @Override
        public Action<ItemId> on(Command.Target target) {
            return new ChangeTemplate(target.item(), Inputs.required("template", template));
        }
    }

    public record FieldChange(
            @Schema(example = "Integer") @Nullable String type,

            @Schema(allowableValues = {"shared", "unversioned", "versioned"}) @Nullable
            String scope,

            @Schema(description = "Goes on even if values are lost. They stay in history.")
            boolean acceptLoss)
            implements Command {
        @Override
        public Action<ItemId> on(Command.Target target) {
            if (type == null && scope == null) {
                throw new RequestRefusal.Malformed("type or scope is required.").exception();
            }
            return new ChangeField(
                    target.item(), type, scope == null ? null : Inputs.choice("scope", scope, Scope.class), acceptLoss);
        }
    }

    public record Expand(@Nullable Boolean subtree) implements Command {
        @Override
        public Action<ItemId> on(Command.Target target) {
            return new ExpandTokens(target.item(), subtree == null || subtree);
        }
    }

    public record InsertOption(
            String id,
            String name,
            String displayName,
            String path,

            @Schema(description = "Whether it is a branch template.")
            boolean branch) {}

    public record ChoiceJson(String id, String name, String displayName, String path, boolean selectable) {}

    @POST
    @Path("{id}/change-template")
    @Operation(
            summary = "Give an item another template",
            description = "Values go to the fields of the same name, and none is lost.")
    @Consumes(MediaType.APPLICATION_JSON)
    public ItemJson changeTemplate(@PathParam("id") String id, OtherTemplate given) {
        return run(id, given);
    }

    @POST
    @Path("{id}/change-field")
    @Operation(
            summary = "Change the type or scope of a template field",
            description = "If values would be lost, 409 lists them.")
    @Consumes(MediaType.APPLICATION_JSON)
    public ItemJson changeField(@PathParam("id") String id, FieldChange given) {
        return run(id, given);
    }

    @POST
    @Path("{id}/expand-tokens")
    @Operation(
            summary = "Expand the tokens that items still show",
            description = "In the latest version of each language.")
    public ItemJson expandTokens(
            @PathParam("id") String id,
            @Parameter(description = "Adds descendants.") @QueryParam("subtree") @DefaultValue("true") String subtree) {
        return run(id, new Expand(Inputs.flag("subtree", subtree)));
    }

    @GET
    @Path("{id}/insert-options")
    @Operation(summary = "List what is offered for creating below an item")
    public Listing<InsertOption> insertOptions(@PathParam("id") String id, @BeanParam Paging paging) {
        return paging.of(InsertOptions.of(item(id)))
                .map(option -> new InsertOption(
                        option.id().toString(),
                        option.name(),
                        option.displayName(),
                        option.path().toString(),
                        !option.is(SystemIds.TEMPLATE)));
    }

    @GET
    @Path("{id}/choices")
    @Operation(summary = "List what a field offers", description = "By the field's `Source`.")
    public Listing<ChoiceJson> choices(
            @PathParam("id") String id,
            @Parameter(description = "Its name or id.") @QueryParam("field") @Nullable String field,
            @Parameter(description = "In a tree, the id of the item to open.") @QueryParam("under") @Nullable
                    String under,
            @BeanParam Paging paging) {
        Item holder = item(id);
        String name = Inputs.required("field", field);
        FieldValue wanted =
                holder.field(name).orElseThrow(() -> new EditRefusal.UnknownField(holder.path(), name).exception());
        return FieldSource.choicesOf(
                        holder,
                        wanted.definition(),
                        under == null ? null : Inputs.id(under),
                        paging.offset(),
                        paging.limit())
                .map(choice -> new ChoiceJson(
                        choice.item().id().toString(),
                        choice.item().name(),
                        choice.item().displayName(),
                        choice.item().path().toString(),
                        choice.selectable()));
    }
}
