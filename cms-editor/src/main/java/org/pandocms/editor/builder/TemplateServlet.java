package org.pandocms.editor.builder;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.Pando;
import org.pandocms.core.builder.Defaults;
import org.pandocms.core.builder.Design;
import org.pandocms.core.builder.Lineage;
import org.pandocms.core.fieldtypes.FieldTypes;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.reading.Item;
import org.pandocms.editor.form.Ref;
import org.pandocms.editor.requests.ItemQuestion;
import org.pandocms.editor.requests.JsonServlet;

/** Describes a content type for the builder. */
@WebServlet("/pando/api/content/template")
public class TemplateServlet extends JsonServlet<ItemQuestion> {

    /** A content type that it inherits from, however far back. */
    record Base(Ref item, Design design) {}

    /** {@code heirs}: those that name it as a base. */
    record Answer(
            Design design,
            List<Base> ancestors,
            List<Ref> heirs,
            @Nullable String defaults,
            boolean packaged,
            List<String> types) {}

    @Inject
    Pando pando;

    public TemplateServlet() {
        super(ItemQuestion.class);
    }

    @Override
    protected Object answer(ItemQuestion question) {
        Item template = question.read(author);
        Lineage lineage = Lineage.of(template, pando.links());
        return new Answer(
                Design.of(template),
                lineage.ancestors().stream()
                        .map(base -> new Base(Ref.of(base), Design.of(base)))
                        .toList(),
                lineage.heirs().stream().map(Ref::of).toList(),
                Defaults.of(template).map(ItemId::toString).orElse(null),
                lineage.packaged(),
                FieldTypes.added());
    }
}
