package org.pandocms.web.outbox;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.pandocms.core.Pando;
import org.pandocms.web.rest.Caller;
import org.pandocms.web.rest.Inputs;

@Path("webhooks")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Webhooks and mail", description = "What Pando sends, and how that went")
public class WebhooksResource {
    public record WebhookSecret(
            @Schema(description = "`whsec_` and the key in Base64.")
            String secret) {}

    @Inject
    Pando pando;

    @Inject
    Caller caller;

    @POST
    @Path("{id}/test")
    @Operation(
            summary = "Send a test event",
            description = "Queues `webhook:test`, even if the webhook is not enabled. For administrators.")
    public DeliveryJson test(@PathParam("id") String id) {
        return DeliveryJson.of(pando.outbox().test(caller.user(), Inputs.id(id)));
    }

    @GET
    @Path("{id}/secret")
    @Operation(summary = "Get a webhook's secret", description = "It changes with the URL. For administrators.")
    public WebhookSecret secret(@PathParam("id") String id) {
        return new WebhookSecret(pando.outbox().secret(caller.user(), Inputs.id(id)));
    }
}
