package org.pandocms.web.jobs;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.pandocms.core.Pando;
import org.pandocms.web.rest.Caller;

@Path("jobs")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
public class JobsResource {
    @Inject
    Pando pando;

    @Inject
    Caller caller;

    @GET
    @Path("{id}")
    public JobJson byId(@PathParam("id") String id) {
        return JobJson.of(pando.jobs().find(caller.user(), id));
    }
}
