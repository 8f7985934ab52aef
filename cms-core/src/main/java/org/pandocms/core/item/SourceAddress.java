package org.pandocms.core.item;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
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

    private static final String PREFIX = "sitecore://master/";
    private static final int ID_END = PREFIX.length() + ItemId.NONE.braced().length();
    private static final Cache<String, Optional<SourceAddress>> ENDINGS = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(50_000)
            .weigher((String ending, Optional<SourceAddress> address) -> 1 + ending.length())
            .build();

    public static Optional<SourceAddress> parse(@Nullable String text) {
        if (text == null) {
            return Optional.empty();
        }
        // Every read through a clone comes here, so the usual spelling is read without a search.
        if (text.startsWith(PREFIX + "{") && text.startsWith("}", ID_END - 1)) {
            Optional<ItemId> item = ItemId.parse(text.substring(PREFIX.length(), ID_END));
            Optional<SourceAddress> rest =
                    ENDINGS.get(text.substring(ID_END), ending -> search(ItemId.NONE.braced() + ending));
            return item.flatMap(id -> rest.map(found -> new SourceAddress(id, found.language, found.version)));
        }
        return search(text);
    }

    private static Optional<SourceAddress> search(String text) {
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
        return PREFIX + item.braced() + (language == null ? "" : "?lang=" + language + "&ver=" + version);
    }
}
