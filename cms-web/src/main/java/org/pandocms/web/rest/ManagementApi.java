package org.pandocms.web.rest;

import io.swagger.v3.oas.annotations.OpenAPIDefinition;
import io.swagger.v3.oas.annotations.enums.SecuritySchemeType;
import io.swagger.v3.oas.annotations.info.Info;
import io.swagger.v3.oas.annotations.security.SecurityRequirement;
import io.swagger.v3.oas.annotations.security.SecurityScheme;
import io.swagger.v3.oas.annotations.servers.Server;
import jakarta.ws.rs.ApplicationPath;

/** The management API. Its resources lie in the packages of their features. */
@ApplicationPath(ManagementApi.PATH)
@OpenAPIDefinition(
        info = @Info(title = "Management API", version = "1", description = ManagementApi.INTRODUCTION),
        servers = @Server(url = ManagementApi.PATH),
        security = @SecurityRequirement(name = "token"))
@SecurityScheme(
        name = "token",
        type = SecuritySchemeType.HTTP,
        scheme = "bearer",
        description = "A token from `POST /tokens`, or from the file `token` in the server's data folder.")
public class ManagementApi extends jakarta.ws.rs.core.Application {
    public static final String PATH = "/-/api/v1";

    static final String INTRODUCTION = """
            Reads, writes and publishes Pando's content. Addresses are under `/-/api/v1`, bodies are JSON, and \
            errors are RFC 9457 problem documents. Get a token from `POST /tokens`, and send it with every other \
            request as `Authorization: Bearer`.""";
}
