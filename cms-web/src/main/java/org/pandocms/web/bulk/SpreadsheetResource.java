package org.pandocms.web.bulk;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.bulk.CsvImport;
import org.pandocms.core.bulk.Plan;
import org.pandocms.core.bulk.Spelling;
import org.pandocms.core.reading.Item;
import org.pandocms.web.items.ItemRoutes;
import org.pandocms.web.rest.Inputs;

@Path("items")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Items")
public class SpreadsheetResource extends ItemRoutes {
    public record LoadedJson(
            long created,
            long changed,

            @Schema(description = "What was left out, and why.")
            List<String> notes) {}

    @POST
    @Path("{id}/spreadsheet")
    @Consumes("text/csv")
    @Operation(
            summary = "Load a spreadsheet",
            description = "Each row changes an item, or makes one below this item. All is done, or nothing.")
    public LoadedJson load(
            @PathParam("id") String id,
            @Parameter(
                            description =
                                    "The id or path of the template or branch template of new items. Without it, none are made.")
                    @QueryParam("template")
                    @Nullable
                    String template,
            @Parameter(description = "`point` or `comma`, if the numbers don't show it.")
                    @QueryParam("decimals")
                    @DefaultValue("unknown")
                    String decimals,
            @Parameter(description = "`day-first` or `month-first`, if the dates don't show it.")
                    @QueryParam("dates")
                    @DefaultValue("unknown")
                    String dates,
            InputStream csv)
            throws IOException {
        Item folder = draft().require(Inputs.id(id));
        Plan plan = CsvImport.plan(
                folder,
                template == null ? null : folder.reader().require(template),
                Inputs.file(csv, Plan.MAX_FILE_BYTES),
                new Spelling(
                        Inputs.choice("decimals", decimals, Spelling.Decimals.class),
                        Inputs.choice("dates", dates, Spelling.Dates.class)));
        commit(plan);
        return new LoadedJson(plan.created(), plan.rows().size() - plan.created(), plan.notes());
    }
}
