package org.pandocms.editor.texts;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.text.MessageFormat;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.TreeMap;
import org.pandocms.core.item.Language;
import tools.jackson.databind.json.JsonMapper;

/** Words things for authors. Views read the same bundle as {@code text}. */
@Named
@ApplicationScoped
public class Texts {
    private static final ResourceBundle BUNDLE =
            ResourceBundle.getBundle("org.pandocms.editor.texts.editor", Locale.ROOT);
    private static final ResourceBundle RICH_TEXT =
            ResourceBundle.getBundle("org.pandocms.editor.texts.rich-text", Locale.ROOT);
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
        var texts = new TreeMap<String, String>();
        for (ResourceBundle bundle : List.of(BUNDLE, RICH_TEXT)) {
            bundle.keySet().stream()
                    .filter(key -> key.startsWith(FOR_SCRIPT))
                    .forEach(key -> texts.put(key.substring(FOR_SCRIPT.length()), bundle.getString(key)));
        }
        return JsonMapper.shared().writeValueAsString(texts);
    }
}
