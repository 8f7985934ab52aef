package org.pandocms.web.media;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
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
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.fields.ElementValue;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.media.Media;
import org.pandocms.core.pictures.Recipe;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.Access;
import org.pandocms.core.uploads.UploadRefusal;
import org.pandocms.core.uploads.Uploads;
import org.pandocms.web.http.RequestRefusal;
import org.pandocms.web.items.ItemJson;
import org.pandocms.web.items.ItemRoutes;
import org.pandocms.web.rest.Inputs;

@Path("media")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Media", description = "Files in the media library")
public class MediaResource extends ItemRoutes {

    /** Describes the parts that {@code UploadForm} reads. */
    public record NewFile(
            @Schema(
                    description = "The id or path of an item in the media library.",
                    requiredMode = Schema.RequiredMode.REQUIRED)
            String parent,

            @Schema(type = "string", format = "binary", requiredMode = Schema.RequiredMode.REQUIRED)
            String file,

            @Schema(description = "Folders below the parent, as in `2026/Spring`. They are made as needed.") @Nullable
            String folder,

            @Schema(description = "What a picture shows, for those who can't see it.") @Nullable
            String alt,

            @Schema(description = "Of its first version, and so of `alt`.") @Nullable
            String language) {}

    public record OtherFile(
            @Schema(type = "string", format = "binary", requiredMode = Schema.RequiredMode.REQUIRED)
            String file) {}

    /** The duplicates are the ids of other items that have the same bytes. */
    public record FileJson(String url, List<String> duplicates) {}

    public record UnpackedJson(List<String> items) {}

    @Inject
    HttpServletRequest request;

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(
            summary = "Upload a file",
            description = "The item is named after the file, and numbered if need be.",
            requestBody =
                    @RequestBody(
                            required = true,
                            content =
                                    @Content(
                                            mediaType = MediaType.MULTIPART_FORM_DATA,
                                            schema = @Schema(implementation = NewFile.class))))
    @ApiResponse(responseCode = "201", content = @Content(schema = @Schema(implementation = ItemJson.class)))
    public Response upload() throws IOException {
        try (UploadForm form = newFileForm()) {
            Uploads.Target target = read(form);
            Item item = write(pando.media()
                    .uploads()
                    .keep(target, form.file(), form.text("alt").orElse("")));
            return Response.created(URI.create("items/" + item.id()))
                    .entity(json(item.in(target.language())))
                    .build();
        }
    }

    @POST
    @Path("zip")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(
            summary = "Unpack a zip",
            description = "Adds each of its files, in its folders, as one change set.",
            requestBody =
                    @RequestBody(
                            required = true,
                            content =
                                    @Content(
                                            mediaType = MediaType.MULTIPART_FORM_DATA,
                                            schema = @Schema(implementation = NewFile.class))))
    public UnpackedJson unpack() throws IOException {
        try (UploadForm form = newFileForm()) {
            return new UnpackedJson(commit(pando.media().uploads().unpack(read(form), form.file())).result().stream()
                    .map(ItemId::toString)
                    .toList());
        }
    }

    @POST
    @Path("{id}")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(
            summary = "Replace a file",
            description = "The item keeps its id, so all that links to it shows the new file.",
            requestBody =
                    @RequestBody(
                            required = true,
                            content =
                                    @Content(
                                            mediaType = MediaType.MULTIPART_FORM_DATA,
                                            schema = @Schema(implementation = OtherFile.class))))
    public ItemJson replace(
            @PathParam("id") String id,
            @Parameter(
                            description =
                                    "`language` gives this language a file of its own, and `version` also adds a version for it.")
                    @QueryParam("for")
                    @DefaultValue("item")
                    String reach)
            throws IOException {
        Item item = draft().require(Inputs.id(id));
        Uploads.Reach chosen = switch (reach) {
            case "item" -> Uploads.Reach.AS_IT_IS;
            case "language" -> Uploads.Reach.LANGUAGE;
            case "version" -> Uploads.Reach.NEW_VERSION;
            default -> throw new RequestRefusal.Malformed("for must be item, language or version.").exception();
        };
        Uploads.requireReplaceable(item);
        try (var form = new UploadForm(pando.media().uploads(), List.of(), sofar -> {})) {
            form.read(request);
            return json(write(pando.media().uploads().replace(item, chosen, form.file())));
        }
    }

    @GET
    @Path("{id}")
    @Operation(
            summary = "Get a file's address, signed for a size or a cut",
            description = "Also names other items with the same bytes.")
    public FileJson address(
            @PathParam("id") String id,
            @Parameter(description = "The width in pixels.") @QueryParam("w") @DefaultValue("") String width,
            @Parameter(description = "The height. With a width, the picture is cut to that shape.")
                    @QueryParam("h")
                    @DefaultValue("")
                    String height,
            @Parameter(description = "`x,y,width,height`, in shares from 0 to 1.") @QueryParam("crop") @DefaultValue("")
                    String crop,
            @Parameter(description = "`jpg`, `png` or `webp`.") @QueryParam("format") @DefaultValue("") String format) {
        Item item = item(id);
        Media media = Media.of(item).orElseThrow(() -> new UploadRefusal.NotMedia(item.path()).exception());
        Map<String, String> given = Map.of("w", width, "h", height, "crop", crop, "format", format);
        Recipe recipe = Recipe.parse(name -> given.getOrDefault(name, ""))
                .focusedOn(media.editsIn(ElementValue.parse("")).focus());
        if (!recipe.query().isEmpty()) {
            Access.requireAuthor(caller.user());
            media.requireResizable();
        }
        return new FileJson(
                caller.address()
                        + media.url()
                        + media.query()
                        + pando.media().signatures().suffix(media, recipe),
                pando.duplicates().of(media).stream()
                        .map(other -> other.id().toString())
                        .toList());
    }

    private UploadForm newFileForm() {
        Access.requireWriter(caller.user());
        return new UploadForm(
                pando.media().uploads(),
                List.of("parent", "folder", "alt", "language"),
                form -> form.text("parent")
                        .ifPresent(parent -> pando.media().uploads().requirePlace(target(form))));
    }

    private Uploads.Target read(UploadForm form) throws IOException {
        form.read(request);
        Uploads.Target target = target(form);
        pando.media().uploads().requirePlace(target);
        return target;
    }

    private Uploads.Target target(UploadForm form) {
        return new Uploads.Target(
                caller.user(),
                Inputs.required("parent", form.text("parent").orElse(null)),
                form.text("folder").orElse(""),
                form.text("language").map(Language::of).orElseGet(() -> draft().language()));
    }
}
