package org.pandocms.web.media;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.reading.Item;
import org.pandocms.core.uploads.UploadRefusal;
import org.pandocms.core.uploads.Uploads;
import org.pandocms.web.items.ItemJson;
import org.pandocms.web.items.ItemRoutes;

@Path("media")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Media", description = "Pictures for the media library")
public class MediaResource extends ItemRoutes {
    /** Leaves room for the other parts. */
    private static final long MAX_BODY_BYTES = Uploads.MAX_BYTES + (1 << 16);

    /** Describes the parts that {@code PictureForm} reads. */
    public record NewPicture(
            @Schema(
                    description = "The id or path of an item in the media library.",
                    requiredMode = Schema.RequiredMode.REQUIRED)
            String parent,

            @Schema(type = "string", format = "binary", requiredMode = Schema.RequiredMode.REQUIRED)
            String file,

            @Schema(description = "What the picture shows, for those who can't see it.") @Nullable
            String alt,

            @Schema(description = "Of its first version, and so of `alt`.") @Nullable
            String language) {}

    @Inject
    HttpServletRequest request;

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(
            summary = "Upload a picture",
            description = "A JPEG, PNG, GIF, WebP, AVIF or SVG of at most " + (Uploads.MAX_BYTES >> 20)
                    + " MB. The bytes decide the type. The item is named after the file, and numbered if need be.",
            requestBody =
                    @RequestBody(
                            required = true,
                            content =
                                    @Content(
                                            mediaType = MediaType.MULTIPART_FORM_DATA,
                                            schema = @Schema(implementation = NewPicture.class))))
    @ApiResponse(responseCode = "201", content = @Content(schema = @Schema(implementation = ItemJson.class)))
    public Response upload() throws IOException {
        if (request.getContentLengthLong() > MAX_BODY_BYTES) {
            throw new UploadRefusal.FileTooLarge(Uploads.MAX_BYTES).exception();
        }
        try (var form = new PictureForm(pando.uploads(), caller.user(), draft().language())) {
            FormParts.read(request, MAX_BODY_BYTES, form);
            Item item = write(form.keep());
            return Response.created(URI.create("items/" + item.id()))
                    .entity(json(item.in(form.language())))
                    .build();
        }
    }
}
