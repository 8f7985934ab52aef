package org.pandocms.core.accounts;

/**
 * What a user is called and prefers. Each part is empty where it is not set.
 *
 * @param language the one that the editor opens pages in, where their site has it
 * @param timeZone an id such as {@code Europe/Copenhagen}. It overrides the browser's
 */
public record Profile(String fullName, String email, String language, String timeZone) {
    public static final Profile NONE = new Profile("", "", "", "");

    public Profile withEmail(String address) {
        return new Profile(fullName, address, language, timeZone);
    }
}
