package org.pandocms.web.items;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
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
import org.pandocms.core.Pando;
import org.pandocms.core.editing.CreateItem;
import org.pandocms.core.editing.EditRefusal;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Listing;
import org.pandocms.core.journal.Action;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.store.Written;
import org.pandocms.web.http.RequestRefusal;
import org.pandocms.web.rest.Caller;
import org.pandocms.web.rest.Inputs;

@Path("items")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
public class ItemsResource {
    private static final int MAX_PAGE = 1_000;

    public record NewItem(
            @Nullable String parent,
            @Nullable String name,
            @Nullable String template,
            @Nullable String language,
            @Nullable Map<String, @Nullable String> fields) {}

    public record Patch(
            @Nullable Map<String, @Nullable String> fields,
            @Nullable String revision) {}

    @Inject
    Pando pando;

    @Inject
    Caller caller;

    @QueryParam("language")
    @DefaultValue("en")
    String language = "";

    @QueryParam("version")
    @DefaultValue("0")
    String version = "";

    @QueryParam("state")
    @DefaultValue("draft")
    String state = "";

    @GET
    public ItemJson byPath(@QueryParam("path") @Nullable String path) {
        return json(wantedVersion(reader().require(Inputs.required("path", path))));
    }

    @GET
    @Path("{id}")
    public ItemJson byId(@PathParam("id") String id) {
        return json(wantedVersion(reader().require(Inputs.id(id))));
    }

    @GET
    @Path("{id}/children")
    public Listing<ItemJson> children(
            @PathParam("id") String id,
            @QueryParam("offset") @DefaultValue("0") String offset,
            @QueryParam("limit") @DefaultValue("100") String limit) {
        ContentReader reader = reader();
        Listing<Item> page = reader.children(
                reader.require(Inputs.id(id)).id(),
                Inputs.number("offset", offset, Integer.MAX_VALUE),
                Inputs.number("limit", limit, MAX_PAGE));
        return new Listing<>(page.total(), page.items().stream().map(this::json).toList());
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    public Response create(NewItem given) {
        Language in = Language.of(requireNonNullElse(given.language(), language));
        Map<String, @Nullable String> fields = given.fields();
        Item item = write(
                in,
                new CreateItem(
                        ItemId.random(),
                        Inputs.required("parent", given.parent()),
                        Inputs.required("name", given.name()),
                        Inputs.required("template", given.template()),
                        in,
                        fields == null ? new HashMap<>() : fields));
        return Response.created(URI.create("items/" + item.id()))
                .entity(json(item))
                .build();
    }

    @PATCH
    @Path("{id}")
    @Consumes({MediaType.APPLICATION_JSON, "application/merge-patch+json"})
    public ItemJson patch(@PathParam("id") String id, Patch given) {
        Language in = Language.of(language);
        return json(wantedVersion(write(
                in,
                new SaveFields(
                        Inputs.id(id),
                        in,
                        versionNumber(),
                        Inputs.required("fields", given.fields()),
                        revision(given.revision())))));
    }

    /** Gives the item as this commit left it, whatever others have written since. */
    private Item write(Language in, Action<ItemId> action) {
        if (isLive()) {
            throw new RequestRefusal.Malformed("Only the draft can be written. Publish to change what is live.")
                    .exception();
        }
        Written<ItemId> written = pando.journal().commit(caller.user(), action);
        return pando.readers().at(written.snapshot(), caller.user(), in).require(written.result());
    }

    private static @Nullable Long revision(@Nullable String text) {
        if (text != null && !text.matches("[0-9]{1,18}")) {
            throw new EditRefusal.UnknownRevision(text).exception();
        }
        return text == null ? null : Long.valueOf(text);
    }

    private ContentReader reader() {
        Language in = Language.of(language);
        return isLive()
                ? pando.readers().live(caller.user(), in)
                : pando.readers().draft(caller.user(), in);
    }

    private Item wantedVersion(Item latest) {
        return versionNumber() == 0 ? latest : latest.atVersion(versionNumber());
    }

    private int versionNumber() {
        return version.equals("latest") ? 0 : Inputs.number("version", version, Integer.MAX_VALUE);
    }

    private boolean isLive() {
        return Inputs.either("state", state, "live", "draft");
    }

    private ItemJson json(Item item) {
        return ItemJson.of(item, isLive(), caller.address());
    }
}
