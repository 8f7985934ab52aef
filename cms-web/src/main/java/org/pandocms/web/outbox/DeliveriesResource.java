package org.pandocms.web.outbox;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.pandocms.core.Pando;
import org.pandocms.core.item.Listing;
import org.pandocms.core.item.Refusal;
import org.pandocms.web.http.RequestRefusal;
import org.pandocms.web.rest.Caller;
import org.pandocms.web.rest.Inputs;
import org.pandocms.web.rest.Paging;

@Path("deliveries")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Webhooks and mail", description = "What Pando sends, and how that went")
public class DeliveriesResource {
    @Inject
    Pando pando;

    @Inject
    Caller caller;

    @GET
    @Operation(summary = "List deliveries", description = "Of mail and webhooks, the latest first. For administrators.")
    public Listing<DeliveryJson> list(
            @Parameter(description = "With `true`, only those that have failed or are being retried.")
                    @QueryParam("failed")
                    @DefaultValue("false")
                    String failed,
            @BeanParam Paging paging) {
        return pando.outbox()
                .log(caller.user(), Inputs.flag("failed", failed), paging.offset(), paging.limit())
                .map(DeliveryJson::of);
    }

    @POST
    @Path("{id}/retry")
    @Operation(
            summary = "Retry a delivery",
            description = "Makes it due now. 409 if it has arrived, or can never be sent. For administrators.")
    public DeliveryJson retry(@PathParam("id") String id) {
        // Row ids outgrow an int.
        if (!id.matches("[0-9]{1,18}")) {
            throw new RequestRefusal.Malformed(Refusal.quote(id) + " is not the id of a delivery.").exception();
        }
        return DeliveryJson.of(pando.outbox().retry(caller.user(), Long.parseLong(id)));
    }
}
