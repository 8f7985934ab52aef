package org.pandocms.web.rest;

import jakarta.ws.rs.ApplicationPath;

/** The management API. Its resources lie in the packages of their features. */
@ApplicationPath(ManagementApi.PATH)
public class ManagementApi extends jakarta.ws.rs.core.Application {
    public static final String PATH = "/-/api/v1";
}
