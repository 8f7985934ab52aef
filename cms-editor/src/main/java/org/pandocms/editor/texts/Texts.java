package org.pandocms.editor.texts;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.text.MessageFormat;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.reading.Item;
import tools.jackson.databind.json.JsonMapper;

/** Words things for authors. Views read the same bundle as {@code text}. */
@Named
@ApplicationScoped
public class Texts {
    private static final List<ResourceBundle> BUNDLES = Stream.of(
                    "editor", "rich-text", "review", "admin", "accounts", "content")
            .map(name -> ResourceBundle.getBundle("org.pandocms.editor.texts." + name, Locale.ROOT))
            .toList();
    private static final String FOR_SCRIPT = "script.";

    /** A text without arguments is taken as it stands, and one with arguments is a {@link MessageFormat}. */
    public static String of(String key, Object... arguments) {
        String text = BUNDLES.stream()
                .filter(bundle -> bundle.containsKey(key))
                .findFirst()
                .orElse(BUNDLES.get(0))
                .getString(key);
        return arguments.length == 0 ? text : new MessageFormat(text, Locale.ENGLISH).format(arguments);
    }

    /** As in "Danish". */
    public static String nameOf(Language language) {
        return language.englishName();
    }

    /** A user's name without its domain. What the system did goes by the product's name. */
    public static String personOf(String user) {
        return user.equals(User.SYSTEM.name()) ? of("product") : user.substring(user.indexOf('\\') + 1);
    }

    /** The texts that the shell's script shows, as a JSON object. */
    public String getForScript() {
        var texts = new TreeMap<String, String>();
        for (ResourceBundle bundle : BUNDLES) {
            bundle.keySet().stream()
                    .filter(key -> key.startsWith(FOR_SCRIPT))
                    .forEach(key -> texts.put(key.substring(FOR_SCRIPT.length()), bundle.getString(key)));
        }
        return JsonMapper.shared().writeValueAsString(texts);
    }

    /** The top folders have names in lower case, and one has none. */
    public static String labelOf(Item item) {
        String shown = item.displayName();
        if (item.parentId() == null) {
            return of("content.root");
        }
        return SystemIds.ROOT.equals(item.parentId())
                ? shown.substring(0, 1).toUpperCase(Locale.ROOT) + shown.substring(1)
                : shown;
    }
}
