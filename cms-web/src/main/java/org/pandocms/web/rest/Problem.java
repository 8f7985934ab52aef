package org.pandocms.web.rest;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.ws.rs.WebApplicationException;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.editing.EditRefusal;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.item.RefusedException;
import org.pandocms.web.http.Statuses;

/** An RFC 9457 problem document. One about a conflict on a field also holds both values. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Problem(
        String type,
        String title,
        int status,
        String detail,
        @Nullable String field,
        @Nullable String mine,
        @Nullable String theirs) {
    static final String MEDIA_TYPE = "application/problem+json";

    public static Problem of(Throwable failure) {
        if (failure instanceof RefusedException refused) {
            return of(refused.refusal());
        }
        int status = failure instanceof WebApplicationException web
                ? web.getResponse().getStatus()
                : 500;
        String detail = switch (status) {
            case 400 -> "The address or a header is malformed.";
            case 404 -> "The API has no such route.";
            case 405 -> "This route does not take that method.";
            case 406 -> "The API answers in JSON only.";
            case 415 -> "Send JSON as application/json, and an import as application/zip.";
            default -> "The server's log has the cause.";
        };
        return new Problem("about:blank", Statuses.title(status), status, detail, null, null, null);
    }

    private static Problem of(Refusal refusal) {
        int status = refusal.kind().status();
        String type = "urn:pando:refusal:" + refusal.getClass().getSimpleName();
        return refusal instanceof EditRefusal.FieldConflict conflict
                ? new Problem(
                        type,
                        Statuses.title(status),
                        status,
                        refusal.message(),
                        conflict.field(),
                        conflict.mine(),
                        conflict.theirs())
                : new Problem(type, Statuses.title(status), status, refusal.message(), null, null, null);
    }
}
