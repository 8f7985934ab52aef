package org.pandocms.editor.commands;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServletRequest;
import org.pandocms.core.preview.DraftRenderer;
import org.pandocms.editor.editing.FieldJson;
import org.pandocms.editor.requests.EditorServlet;

/** Lists the extensions' commands, for the palette. */
@WebServlet("/pando/api/commands")
public class CommandsServlet extends EditorServlet {
    @Inject
    DraftRenderer renderer;

    @Override
    protected Object answer(HttpServletRequest request) {
        return renderer.commands().entrySet().stream()
                .map(command -> new FieldJson.Named(command.getKey(), Invocation.guarded(command.getValue()::title)))
                .toList();
    }
}
