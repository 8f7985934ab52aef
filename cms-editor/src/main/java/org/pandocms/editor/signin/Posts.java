package org.pandocms.editor.signin;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import org.pandocms.core.identity.Browsers;

/** What every POST to the editor must pass before its body is read. */
public final class Posts {
    private static final int MAX_FORM_BYTES = 64 * 1024;

    private Posts() {}

    public static boolean isFromElsewhere(HttpServletRequest request) {
        return Browsers.isFromElsewhere(request::getHeader);
    }

    /** The container reads a whole form into memory. JSON and uploads have limits of their own. */
    static boolean isOversizedForm(HttpServletRequest request) {
        String type = requireNonNullElse(request.getContentType(), "");
        return !type.startsWith("application/json")
                && !type.equals("application/octet-stream")
                && (request.getContentLengthLong() > MAX_FORM_BYTES || request.getHeader("Transfer-Encoding") != null);
    }
}
