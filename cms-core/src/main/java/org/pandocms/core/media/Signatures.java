package org.pandocms.core.media;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.function.UnaryOperator;
import org.apache.commons.codec.digest.HmacAlgorithms;
import org.apache.commons.codec.digest.HmacUtils;
import org.pandocms.core.pictures.Recipe;

/** Signs recipes, so that only the sizes that views and authors ask for are ever made. */
public final class Signatures {

    private static final String PARAMETER = "sig";
    private static final int DIGITS = 20;

    private final String key;

    public Signatures(String key) {
        this.key = key;
    }

    /** What to add to the address of media, which has parameters already. Empty if the recipe changes nothing. */
    public String suffix(Media media, Recipe recipe) {
        String query = recipe.query();
        return query.isEmpty() ? "" : "&" + query + "&" + PARAMETER + "=" + sign(media, query);
    }

    /** The recipe in an address's parameters. Without the right signature there is none, so the original is served. */
    public Recipe check(Media media, UnaryOperator<String> parameters) {
        byte[] given = parameters.apply(PARAMETER).getBytes(UTF_8);
        return given.length == 0
                ? Recipe.NONE
                : Recipe.tryParse(parameters)
                        .filter(recipe -> MessageDigest.isEqual(
                                given, sign(media, recipe.query()).getBytes(UTF_8)))
                        .orElse(Recipe.NONE);
    }

    private String sign(Media media, String query) {
        return new HmacUtils(HmacAlgorithms.HMAC_SHA_256, key)
                .hmacHex(media.hash() + "?" + query)
                .substring(0, DIGITS);
    }
}
