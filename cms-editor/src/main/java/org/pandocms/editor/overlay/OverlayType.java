package org.pandocms.editor.overlay;

import java.math.BigDecimal;
import java.net.URL;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pandocms.core.api.FieldType;

/** Says what the values of an Image With Overlay field mean, and brings the script that edits them. */
public final class OverlayType implements FieldType<Overlaid> {

    static final String NAME = "Image With Overlay";

    private static final String ID = "\\{?[0-9A-Fa-f-]{32,36}}?";
    private static final String SHARE = "\\|(0(?:\\.\\d{1,20})?|1(?:\\.0)?)";
    private static final Pattern RAW = Pattern.compile("(" + ID + ")\\|(" + ID + "|)" + SHARE.repeat(3));

    @Override
    public List<String> names() {
        return List.of(NAME);
    }

    @Override
    public Overlaid read(String raw) {
        return parse(raw)
                .orElseThrow(() ->
                        new IllegalArgumentException("is not two ids and three shares from 0 to 1, between bars"));
    }

    static Optional<Overlaid> parse(String raw) {
        return Optional.of(RAW.matcher(raw.strip()))
                .filter(Matcher::matches)
                .map(parts -> new Overlaid(
                        parts.group(1),
                        parts.group(2),
                        Double.parseDouble(parts.group(3)),
                        Double.parseDouble(parts.group(4)),
                        Double.parseDouble(parts.group(5))));
    }

    @Override
    public String write(Overlaid value) {
        return Stream.concat(
                        Stream.of(value.picture(), value.overlay()),
                        Stream.of(value.x(), value.y(), value.width())
                                .map(share -> BigDecimal.valueOf(share)
                                        .stripTrailingZeros()
                                        .toPlainString()))
                .collect(Collectors.joining("|"));
    }

    /** This is what has both pictures published with the page, and listed as used by it. */
    @Override
    public String replaceLinks(String raw, UnaryOperator<String> replacement) {
        return parse(raw)
                .map(value -> {
                    var changed = new Overlaid(
                            replacement.apply(value.picture()),
                            value.overlay().isEmpty() ? "" : replacement.apply(value.overlay()),
                            value.x(),
                            value.y(),
                            value.width());
                    return changed.equals(value) ? raw : changed.picture().isEmpty() ? "" : write(changed);
                })
                .orElse(raw);
    }

    @Override
    public Optional<URL> editor() {
        return Optional.ofNullable(OverlayType.class.getResource("/pando/editor/overlay.js"));
    }
}
