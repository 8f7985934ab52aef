package org.pandocms.editor.texts;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.text.MessageFormat;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.stream.Collectors;
import org.pandocms.core.item.Language;
import tools.jackson.databind.json.JsonMapper;

/** Words things for authors. Views read the same bundle as {@code text}. */
@Named
@ApplicationScoped
public class Texts {
    private static final ResourceBundle BUNDLE =
            ResourceBundle.getBundle("org.pandocms.editor.texts.editor", Locale.ROOT);
    private static final String FOR_SCRIPT = "script.";

    /** A text without arguments is taken as it stands, and one with arguments is a {@link MessageFormat}. */
    public static String of(String key, Object... arguments) {
        String text = BUNDLE.getString(key);
        return arguments.length == 0 ? text : new MessageFormat(text, Locale.ENGLISH).format(arguments);
    }

    /** As in "Danish". */
    public static String nameOf(Language language) {
        return language.locale().getDisplayName(Locale.ENGLISH);
    }

    /** The texts that the shell's script shows, as a JSON object. */
    public String getForScript() {
        return JsonMapper.shared()
                .writeValueAsString(BUNDLE.keySet().stream()
                        .filter(key -> key.startsWith(FOR_SCRIPT))
                        .collect(Collectors.toMap(key -> key.substring(FOR_SCRIPT.length()), BUNDLE::getString)));
    }
}
