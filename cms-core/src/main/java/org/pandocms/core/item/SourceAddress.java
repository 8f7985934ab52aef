package org.pandocms.core.item;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a clone says about its source: {@code sitecore://master/{ID}?lang=en&ver=1}.
 *
 * @param language null if it names none
 * @param version 0 if it names none
 */
public record SourceAddress(ItemId item, @Nullable Language language, int version) {
    private static final Pattern SPELLING =
            Pattern.compile("(?i)(?:sitecore://[^/]*/)?(?:\\{|%7B)?(" + ItemId.PATTERN + ")(?:}|%7D)?(\\?.*)?");
    private static final Pattern LANGUAGE = Pattern.compile("(?i)[?&;]lang=([a-z0-9-]+)");
    private static final Pattern VERSION = Pattern.compile("(?i)[?&;]ver=([0-9]{1,9})");

    public static Optional<SourceAddress> parse(@Nullable String text) {
        if (text == null) {
            return Optional.empty();
        }
        Matcher address = SPELLING.matcher(text.strip());
        if (!address.matches()) {
            return Optional.empty();
        }
        Matcher language = LANGUAGE.matcher(text);
        Matcher version = VERSION.matcher(text);
        return Optional.of(new SourceAddress(
                ItemId.of(address.group(1)),
                language.find() ? Language.parse(language.group(1)).orElse(null) : null,
                version.find() ? Integer.parseInt(version.group(1)) : 0));
    }

    @Override
    public String toString() {
        return "sitecore://master/" + item.braced() + (language == null ? "" : "?lang=" + language + "&ver=" + version);
    }
}
