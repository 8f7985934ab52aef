package org.pandocms.web.views;

import java.util.Optional;
import org.pandocms.core.fields.Markup;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.phrases.Phrases;
import org.pandocms.core.sites.Links;

/** {@code cms:phrase="Read more"} shows the dictionary's phrase for that key. Without one, its element keeps its body. */
final class PhraseAttribute extends CmsAttribute {
    PhraseAttribute() {
        super("phrase");
    }

    @Override
    void apply(Use use) {
        find(use.scope(), use.text()).ifPresent(phrase -> use.element().setBody(Markup.escape(phrase), false));
    }

    static Optional<String> find(ViewScope scope, String key) {
        Links links = scope.context().links();
        return Phrases.find(links.reader(), links.site(), key).map(entry -> entry.text(SystemFields.PHRASE));
    }
}
