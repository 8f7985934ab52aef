package org.pandocms.web.rest;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.container.PreMatching;
import jakarta.ws.rs.ext.Provider;

/** Asks for a token before anything is read, on every route but the one that gives tokens. No answer may be cached. */
@Provider
@PreMatching
@ApplicationScoped
public class TokenFilter implements ContainerRequestFilter, ContainerResponseFilter {
    @Inject
    Caller caller;

    @Override
    public void filter(ContainerRequestContext request) {
        caller.address();
        if (!request.getUriInfo().getPath().equals("/tokens")) {
            caller.user();
        }
    }

    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext response) {
        response.getHeaders().putSingle("Cache-Control", "no-store");
        response.getHeaders().putSingle("X-Content-Type-Options", "nosniff");
        if (caller.changeSet() > 0) {
            response.getHeaders().putSingle("Pando-Change-Set", caller.changeSet());
        }
    }
}
