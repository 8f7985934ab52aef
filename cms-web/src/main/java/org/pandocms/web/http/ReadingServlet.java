package org.pandocms.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.pandocms.core.item.RefusedException;
import org.unbescape.html.HtmlEscape;

/** A servlet for GET and HEAD, which answers a refusal or a failure with a plain page and never a stack trace. */
public abstract class ReadingServlet extends HttpServlet {
    private static final System.Logger LOG = System.getLogger(ReadingServlet.class.getName());
    private static final String PAGE = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>TITLE</title>
            <link rel="icon" href="data:,">
            <link rel="stylesheet" href="/-/themes/generic/notice.css">
            </head>
            <body><main class="notice"><h1>TITLE</h1><p>DETAIL</p><a href="/">Go to the home page</a></main></body>
            </html>
            """;

    protected abstract void answer(HttpServletRequest request, HttpServletResponse response) throws IOException;

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.setHeader("X-Content-Type-Options", "nosniff");
        try {
            if (request.getMethod().equals("GET") || request.getMethod().equals("HEAD")) {
                answer(request, response);
            } else {
                response.setHeader("Allow", "GET, HEAD");
                notice(response, HttpServletResponse.SC_METHOD_NOT_ALLOWED, "This address can only be read.");
            }
        } catch (RefusedException e) {
            Statuses.headers(e.refusal()).forEach(response::setHeader);
            notice(response, e.refusal().kind().status(), e.refusal().message());
        } catch (RuntimeException e) {
            LOG.log(System.Logger.Level.ERROR, "Failed to answer " + request.getRequestURI(), e);
            notice(response, HttpServletResponse.SC_INTERNAL_SERVER_ERROR, "The server's log has the cause.");
        }
    }

    public static void sendText(HttpServletResponse response, String mediaType, String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        response.setContentType(mediaType + ";charset=UTF-8");
        response.setContentLength(bytes.length);
        response.getOutputStream().write(bytes);
    }

    private static void notice(HttpServletResponse response, int status, String detail) throws IOException {
        response.setStatus(status);
        response.setHeader("Cache-Control", "no-store");
        sendText(
                response,
                "text/html",
                PAGE.replace("TITLE", Statuses.title(status)).replace("DETAIL", HtmlEscape.escapeHtml5Xml(detail)));
    }
}
