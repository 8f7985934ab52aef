package org.pandocms.it.probe;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import org.pandocms.core.api.EditorCommand;

/** A command that asks for a text and a picture, and saves both. */
@ApplicationScoped
public class Signature implements EditorCommand {
    @Override
    public String title() {
        return "Sign the text";
    }

    @Override
    public List<Question> questions(Selection selection) {
        return List.of(
                new Question("Name", "Single-Line Text", "", selection.page().getName()),
                new Question("Portrait", "Image", "", ""));
    }

    @Override
    public Outcome run(Selection selection, Map<String, String> answers) {
        if (answers.get("Name").equals("Nobody")) {
            throw new IllegalStateException("Nobody can't sign");
        }
        return new Outcome(
                "Signed.",
                Map.of(
                        "Text",
                        selection.item().text("Text") + " – " + answers.get("Name"),
                        "Picture",
                        answers.get("Portrait")),
                "");
    }
}
