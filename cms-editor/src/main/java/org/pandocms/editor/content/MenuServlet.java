package org.pandocms.editor.content;

import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.pandocms.core.buttons.ContentMenu;
import org.pandocms.core.item.Language;
import org.pandocms.editor.requests.EditorServlet;

/** Gives the content editor's commands in their groups, and the extensions' for its palette. */
@WebServlet("/pando/api/content/menu")
public class MenuServlet extends EditorServlet {

    private static final String OWN = "pando:";

    /** {@code own}: the name of one of the editor's own commands, or empty. */
    record Entry(String id, String title, String own) {}

    record Group(String title, List<Entry> entries) {}

    @Override
    protected Object answer(HttpServletRequest request) {
        return ContentMenu.of(author.draft(Language.ENGLISH)).stream()
                .map(group -> new Group(
                        group.title(),
                        group.buttons().stream()
                                .map(button -> new Entry(
                                        button.id().toString(),
                                        button.title(),
                                        button.command().startsWith(OWN)
                                                ? button.command().substring(OWN.length())
                                                : ""))
                                .toList()))
                .toList();
    }
}
