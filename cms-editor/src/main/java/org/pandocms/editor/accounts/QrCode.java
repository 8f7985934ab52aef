package org.pandocms.editor.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.QRCodeWriter;
import java.util.Base64;

/** Draws a QR code here, so that its secret goes to no other service. */
final class QrCode {
    private QrCode() {}

    /** An SVG as a {@code data:} address, black on white in any colour scheme, since phones read no other well. */
    static String asAddress(String text) {
        BitMatrix modules;
        try {
            modules = new QRCodeWriter().encode(text, BarcodeFormat.QR_CODE, 0, 0);
        } catch (WriterException e) {
            throw new IllegalStateException("A name and a host are within what a QR code holds", e);
        }
        var path = new StringBuilder();
        for (int y = 0; y < modules.getHeight(); y++) {
            for (int x = 0; x < modules.getWidth(); x++) {
                path.append(modules.get(x, y) ? "M" + x + " " + y + "h1v1h-1z" : "");
            }
        }
        String svg =
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %1$s %1$s' shape-rendering='crispEdges'><rect width='%1$s' height='%1$s' fill='#fff'/><path d='%2$s'/></svg>"
                        .formatted(modules.getWidth(), path);
        return "data:image/svg+xml;base64," + Base64.getEncoder().encodeToString(svg.getBytes(UTF_8));
    }
}
