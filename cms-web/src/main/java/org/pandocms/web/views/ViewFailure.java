package org.pandocms.web.views;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pandocms.web.themes.Theme;
import org.pandocms.web.themes.View;
import org.thymeleaf.exceptions.TemplateProcessingException;

/** A mistake in a view, or in code that it calls. The message names the file and the line. */
public final class ViewFailure extends RuntimeException {
    private static final Pattern LOCATION = Pattern.compile(" \\(template: \".*\\)$", Pattern.DOTALL);

    private final String place;

    private ViewFailure(String place, String reason, Throwable cause) {
        super(place + ": " + reason, cause);
        this.place = place;
    }

    /** The innermost of Thymeleaf's exceptions knows the place, and the innermost of all knows the reason. */
    static ViewFailure of(Theme theme, View view, Throwable thrown) {
        String place = view.file();
        String reason = "";
        for (Throwable cause : causes(thrown)) {
            String message = LOCATION.matcher(requireNonNullElse(
                            cause.getMessage(), cause.getClass().getSimpleName()))
                    .replaceFirst("");
            if (cause instanceof TemplateProcessingException known && known.hasLineAndCol()) {
                place = theme.view(requireNonNullElse(known.getTemplateName(), view.name()))
                                .orElse(view)
                                .file() + ", line " + known.getLine();
                reason = message.startsWith("Error during execution of processor") ? "" : message;
            } else if (cause.getCause() == null) {
                String inner = message.replace(ViewItem.class.getName() + ".", "an item has no member ");
                reason = reason.isEmpty() ? inner : reason + ": " + inner;
            }
        }
        return new ViewFailure(place, reason, thrown);
    }

    private static List<Throwable> causes(Throwable thrown) {
        return Stream.iterate(thrown, Objects::nonNull, Throwable::getCause)
                .limit(50)
                .toList();
    }

    /** The file and the line. */
    public String place() {
        return place;
    }
}
