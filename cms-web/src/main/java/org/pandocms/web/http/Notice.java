package org.pandocms.web.http;

import java.util.Map;
import org.pandocms.core.fields.Markup;

/** Pando's own plain page for a refusal or a failure. */
public final class Notice {
    private static final String PAGE = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>%1$s</title>
            <link rel="icon" href="data:,">
            <link rel="stylesheet" href="/-/themes/generic/latest/assets/notice.css">
            </head>
            <body><main class="notice"><h1>%1$s</h1><p>%2$s</p><a href="/">Go to the home page</a></main></body>
            </html>
            """;

    private Notice() {}

    public static String html(int status, String detail) {
        return PAGE.formatted(Statuses.title(status), Markup.escape(detail));
    }

    public static Reply of(int status, String detail, Map<String, String> headers) {
        return Reply.text(status, "text/html", html(status, detail), headers).unstored();
    }
}
