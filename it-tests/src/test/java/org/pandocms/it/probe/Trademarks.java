package org.pandocms.it.probe;

import jakarta.enterprise.context.ApplicationScoped;
import org.pandocms.core.api.FieldRenderer;

@ApplicationScoped
public class Trademarks implements FieldRenderer {
    @Override
    public void render(Field field) {
        String html = field.html();
        if (html != null && html.contains("(tm)")) {
            field.html(html.replace("(tm)", "™"));
            field.attributes().put("data-marked", field.name());
        }
    }
}
