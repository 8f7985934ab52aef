package org.pandocms.it.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.util.StringJoiner;

/** Signs in as a browser does, over plain HTTP. */
public final class Forms {
    private Forms() {}

    /** The fields come in pairs of a name and a value. */
    public static Api.Answer post(Api client, String address, String... fields) {
        var form = new StringJoiner("&");
        for (int i = 0; i < fields.length; i += 2) {
            form.add(fields[i] + "=" + URLEncoder.encode(fields[i + 1], UTF_8));
        }
        return client.withHeader("Content-Type", "application/x-www-form-urlencoded")
                .send("POST", address, form.toString().getBytes(UTF_8));
    }

    /** The whole header that sets a cookie, or an empty string. */
    public static String setCookie(Api.Answer answer, String name) {
        return answer.headers().allValues("Set-Cookie").stream()
                .filter(header -> header.startsWith(name + "="))
                .findFirst()
                .orElse("");
    }

    public static Api withCookie(Api client, Api.Answer answer, String name) {
        assertThat(setCookie(answer, name)).as("%s", answer).isNotEmpty();
        return client.withHeader("Cookie", setCookie(answer, name).split(";", -1)[0]);
    }

    /** A client with a session of the editor, and the token that its page would send. */
    public static Api inEditor(Api client, String user, String password) {
        Api session =
                withCookie(client, post(client, "/pando/login", "user", user, "password", password), "pando_session");
        return session.withHeader(
                "Pando-Token", session.page("/pando/api/token").ok().text());
    }

    public static Api asMember(Api client, String page, String user, String password) {
        return withCookie(
                client,
                post(client, page, "pando_member", "sign-in", "email", user, "password", password),
                "pando_member");
    }
}
