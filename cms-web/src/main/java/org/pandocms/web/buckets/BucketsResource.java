package org.pandocms.web.buckets;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.buckets.OrganiseBucket;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.journal.Action;
import org.pandocms.web.items.Command;
import org.pandocms.web.items.ItemJson;
import org.pandocms.web.items.ItemRoutes;

@Path("items")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Buckets", description = "Folders for very many items")
public class BucketsResource extends ItemRoutes {
    public record MakeBucket(@Nullable String rule) implements Command {
        @Override
        public Action<ItemId> on(Command.Target target) {
            return new OrganiseBucket(target.item(), true, rule);
        }
    }

    public record EndBucket() implements Command {
        @Override
        public Action<ItemId> on(Command.Target target) {
            return new OrganiseBucket(target.item(), false, null);
        }
    }

    @POST
    @Path("{id}/bucket")
    @Operation(
            summary = "Make an item a bucket",
            description = "Its items are filed anew, 20,000 for each request, also if it is one already.")
    public ItemJson bucket(
            @PathParam("id") String id,
            @Parameter(
                            description =
                                    "The folders for each item. By default the rule that it has, or else `{created:yyyy/MM/dd/HH/mm}`.")
                    @QueryParam("rule")
                    @Nullable
                    String rule) {
        return run(id, new MakeBucket(rule));
    }

    @POST
    @Path("{id}/unbucket")
    @Operation(summary = "Make a bucket an ordinary item", description = "Its items become its children.")
    public ItemJson unbucket(@PathParam("id") String id) {
        return run(id, new EndBucket());
    }
}
