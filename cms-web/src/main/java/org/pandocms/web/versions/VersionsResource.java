package org.pandocms.web.versions;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Listing;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.journal.Action;
import org.pandocms.core.reading.Item;
import org.pandocms.core.versions.AddVersion;
import org.pandocms.core.versions.FieldDifference;
import org.pandocms.core.versions.RemoveVersion;
import org.pandocms.web.items.Command;
import org.pandocms.web.items.ItemJson;
import org.pandocms.web.items.ItemRoutes;
import org.pandocms.web.rest.Inputs;
import org.pandocms.web.rest.Paging;

@Path("items")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Versions", description = "Languages, versions and their differences")
public class VersionsResource extends ItemRoutes {
    public record Add(@Nullable String from) implements Command {
        @Override
        public Action<ItemId> on(Command.Target target) {
            return new AddVersion(target.item(), target.language(), from == null ? null : Language.of(from));
        }
    }

    public record Remove() implements Command {
        @Override
        public Action<ItemId> on(Command.Target target) {
            return new RemoveVersion(target.item(), target.language(), target.version());
        }
    }

    public record VersionJson(
            String language,
            int version,
            @Schema(description = "A raw date, or empty.") String updated,
            String updatedBy) {}

    public record DifferenceJson(
            String field,
            String fieldId,
            String from,
            String to,

            @Schema(description = "Both values, word by word.")
            List<Part> parts) {}

    public record Part(
            @Schema(allowableValues = {"same", "removed", "added"})
            String kind,

            String text) {}

    @GET
    @Path("{id}/versions")
    @Operation(summary = "List an item's versions", description = "In all languages.")
    public Listing<VersionJson> list(@PathParam("id") String id, @BeanParam Paging paging) {
        Item item = item(id);
        return paging.of(item.languages().stream()
                        .map(item::in)
                        .flatMap(latest -> latest.versions().stream().map(latest::atVersion))
                        .toList())
                .map(each -> new VersionJson(
                        each.language().code(),
                        each.version(),
                        each.text(SystemFields.UPDATED),
                        each.text(SystemFields.UPDATED_BY)));
    }

    @POST
    @Path("{id}/versions")
    @Operation(summary = "Add a version", description = "It starts with the values of the latest one in the language.")
    public ItemJson add(
            @PathParam("id") String id,
            @Parameter(description = "Another language whose values to start with.") @QueryParam("from") @Nullable
                    String from) {
        return run(id, new Add(from));
    }

    @DELETE
    @Path("{id}/versions/{version}")
    @Operation(summary = "Remove a version", description = "Its values stay in the item's history.")
    public ItemJson remove(
            @PathParam("id") String id, @Parameter(description = VERSION) @PathParam("version") String version) {
        return json(write(id, version, new Remove()));
    }

    @GET
    @Path("{id}/differences")
    @Operation(
            summary = "Compare two versions",
            description =
                    "The fields that read differently. Each side is a language such as `en`, or a version such as `en.2`.")
    public Listing<DifferenceJson> differences(
            @PathParam("id") String id,
            @Parameter(description = "The one side.") @QueryParam("from") @Nullable String from,
            @Parameter(description = "The other side.") @QueryParam("to") @Nullable String to,
            @BeanParam Paging paging) {
        Item item = item(id);
        return paging.of(FieldDifference.between(
                        side(item, Inputs.required("from", from)), side(item, Inputs.required("to", to))))
                .map(field -> new DifferenceJson(
                        field.to().name(),
                        field.to().id().toString(),
                        field.from().value(),
                        field.to().value(),
                        field.parts().stream()
                                .map(part -> new Part(Inputs.word(part.fate()), part.text()))
                                .toList()));
    }

    private static Item side(Item item, String text) {
        String[] parts = text.split("\\.", 2);
        return atVersion(item.in(Language.of(parts[0])), parts.length > 1 ? parts[1] : "latest");
    }
}
