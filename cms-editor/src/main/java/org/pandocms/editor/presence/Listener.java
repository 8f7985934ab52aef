package org.pandocms.editor.presence;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.ServletOutputStream;
import java.io.IOException;
import org.pandocms.core.accounts.Sessions;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import tools.jackson.databind.json.JsonMapper;

/** One open editor, with its stream of server-sent events. Only the thread of {@link Listeners} writes to it. */
final class Listener {
    final String tab;
    final User user;
    final String session;
    final ItemId page;
    final Language language;
    volatile String component = "";
    volatile boolean open = true;
    private final AsyncContext stream;
    private String people = "";

    Listener(String tab, Sessions.Open session, ItemId page, Language language, AsyncContext stream) {
        this.tab = tab;
        this.user = session.user();
        this.session = session.id();
        this.page = page;
        this.language = language;
        this.stream = stream;
    }

    void tellPeople(Object others) {
        String json = JsonMapper.shared().writeValueAsString(others);
        if (!json.equals(people)) {
            people = json;
            write("event: people\ndata: " + json + "\n\n");
        }
    }

    void tellChange(Object change) {
        write("event: change\ndata: " + JsonMapper.shared().writeValueAsString(change) + "\n\n");
    }

    /** Keeps proxies from closing the stream, and finds out whether the browser has. */
    void beat() {
        write(":\n\n");
    }

    private void write(String text) {
        try {
            ServletOutputStream out = stream.getResponse().getOutputStream();
            out.write(text.getBytes(UTF_8));
            out.flush();
        } catch (IOException | IllegalStateException gone) {
            open = false;
        }
    }

    void end() {
        try {
            stream.complete();
        } catch (IllegalStateException endedAlready) {
            open = false;
        }
    }
}
