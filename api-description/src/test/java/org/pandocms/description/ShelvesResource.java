package org.pandocms.description;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.security.SecurityRequirements;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.EntityPart;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A resource with each form of declaration that the description must understand. */
@Path("shelves")
@Produces("application/json")
public abstract class ShelvesResource {
    public record Failure(String detail) {}

    public record Page<T>(int total, List<T> items) {}

    public record ShelfJson(
            @Schema(description = "The highest row") ShelfJson.Row top,
            ShelfJson.@Nullable Row bottom,
            @Schema(description = "The rows between") List<ShelfJson.Row> rows,

            @Schema(description = "What is written on it") @Nullable
            String label) {
        public record Row(int height) {}
    }

    public record BookJson(BookJson.Row row) {
        public record Row(String text) {}
    }

    public record NewShelf(
            @Schema(description = "What it is called", requiredMode = REQUIRED) @Nullable
            String name,

            @Nullable Map<String, @Nullable String> labels) {}

    public static class Window {
        @Parameter(description = "How many")
        @QueryParam("limit")
        @DefaultValue("100")
        String limit = "";

        @QueryParam("all")
        @DefaultValue("false")
        String all = "";

        StringBuilder noParameter = new StringBuilder();
    }

    @GET
    @SecurityRequirements
    public abstract Page<ShelfJson> list(@BeanParam Window window);

    @GET
    @Path("{id}/books")
    public abstract Page<BookJson> list(@PathParam("id") String id);

    @POST
    @Consumes("application/json")
    @ApiResponse(responseCode = "201", content = @Content(schema = @Schema(implementation = ShelfJson.class)))
    public abstract Response create(NewShelf given);

    @PUT
    @Path("{id}/picture")
    @Consumes("multipart/form-data")
    public abstract ShelfJson upload(@PathParam("id") String id, @FormParam("file") EntityPart file);

    @DELETE
    @Path("{id}")
    public abstract void remove(@PathParam("id") String id);
}
