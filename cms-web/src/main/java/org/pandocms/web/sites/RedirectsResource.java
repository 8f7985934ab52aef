package org.pandocms.web.sites;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import org.pandocms.core.redirects.ImportRedirects;
import org.pandocms.core.redirects.RedirectsCsv;
import org.pandocms.web.items.ItemJson;
import org.pandocms.web.items.ItemRoutes;
import org.pandocms.web.rest.Inputs;

@Path("redirect-maps")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Sites", description = "Sites and their addresses")
public class RedirectsResource extends ItemRoutes {
    @POST
    @Path("{id}/import")
    @Consumes("text/csv")
    @Operation(
            summary = "Add redirects from a CSV file",
            description = "Each row has an old address, a new one, and maybe 301 or 302.")
    public ItemJson importCsv(@PathParam("id") String id, InputStream csv) throws IOException {
        byte[] bytes = Inputs.file(csv, RedirectsCsv.MAX_BYTES);
        return json(write(new ImportRedirects(Inputs.id(id).toString(), RedirectsCsv.read(bytes))));
    }
}
