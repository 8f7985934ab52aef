package org.pandocms.web.views;

/** Which of a member's forms this request is about, how that went, and what was typed into it. All are empty for most requests. */
public record FormState(String form, String result, String email, String name) {
    public static final FormState NONE = new FormState("", "", "", "");
    public static final String CHOOSE = "choose-password";
}
