package org.pandocms.editor.signin;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;

/** What every POST to the editor must pass before its body is read. */
public final class Posts {
    private static final int MAX_FORM_BYTES = 64 * 1024;

    private Posts() {}

    /** Browsers say where a request comes from. Other clients say nothing, and have no cookie to abuse. */
    public static boolean isFromElsewhere(HttpServletRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null) {
            return !site.equals("same-origin") && !site.equals("none");
        }
        String origin = request.getHeader("Origin");
        return origin != null && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(request.getHeader("Host"));
    }

    /** The container reads a whole form into memory. JSON and uploads have limits of their own. */
    static boolean isOversizedForm(HttpServletRequest request) {
        String type = requireNonNullElse(request.getContentType(), "");
        return !type.startsWith("application/json")
                && !type.equals("application/octet-stream")
                && (request.getContentLengthLong() > MAX_FORM_BYTES || request.getHeader("Transfer-Encoding") != null);
    }
}
