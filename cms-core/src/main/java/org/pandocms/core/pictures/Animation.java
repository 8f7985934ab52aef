package org.pandocms.core.pictures;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.FileImageOutputStream;
import org.w3c.dom.NodeList;

/** Redraws a GIF frame by frame, and keeps its timing and its loop. */
final class Animation {

    private static final String TREE = "javax_imageio_gif_image_1.0";
    private static final String CONTROL = "GraphicControlExtension";
    private static final long MAX_PIXELS_IN_ALL = 200_000_000;

    private Animation() {}

    static void redraw(Path from, Dimensions size, UnaryOperator<BufferedImage> change, Path to) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        try (var in = new FileImageInputStream(from.toFile());
                var out = new FileImageOutputStream(to.toFile())) {
            reader.setInput(in);
            int frames = reader.getNumImages(true);
            if (frames * size.pixels() > MAX_PIXELS_IN_ALL) {
                throw new PictureRefusal.NotResizable("an animation as long as this").exception();
            }
            writer.setOutput(out);
            writer.prepareWriteSequence(null);
            var screen = new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_ARGB);
            for (int index = 0; index < frames; index++) {
                if (reader.getWidth(index) > size.width() || reader.getHeight(index) > size.height()) {
                    throw new DamagedException("A frame is larger than the picture");
                }
                var facts = (IIOMetadataNode) reader.getImageMetadata(index).getAsTree(TREE);
                BufferedImage shown = crisp(change.apply(play(screen, reader.read(index), facts)));
                writer.writeToSequence(new IIOImage(shown, null, timing(writer, shown, facts)), null);
            }
            writer.endWriteSequence();
        } finally {
            reader.dispose();
            writer.dispose();
        }
    }

    /** Gives what shows during a frame, and leaves the screen as the next one finds it. */
    private static BufferedImage play(BufferedImage screen, BufferedImage frame, IIOMetadataNode facts) {
        int left = Integer.parseInt(attribute(facts, "ImageDescriptor", "imageLeftPosition", "0"));
        int top = Integer.parseInt(attribute(facts, "ImageDescriptor", "imageTopPosition", "0"));
        var shown = new BufferedImage(screen.getColorModel(), screen.copyData(null), false, null);
        Graphics2D pen = shown.createGraphics();
        pen.drawImage(frame, left, top, null);
        pen.dispose();
        String disposal = attribute(facts, CONTROL, "disposalMethod", "none");
        if (!disposal.equals("restoreToPrevious")) {
            screen.setData(shown.getRaster());
        }
        if (disposal.equals("restoreToBackgroundColor")) {
            Graphics2D eraser = screen.createGraphics();
            eraser.setComposite(AlphaComposite.Clear);
            eraser.fillRect(left, top, frame.getWidth(), frame.getHeight());
            eraser.dispose();
        }
        return shown;
    }

    /** A pixel of a GIF is there or not. */
    private static BufferedImage crisp(BufferedImage picture) {
        int width = picture.getWidth();
        int[] pixels = picture.getRGB(0, 0, width, picture.getHeight(), null, 0, width);
        Arrays.setAll(pixels, at -> pixels[at] < 0 ? pixels[at] | 0xFF000000 : 0);
        var crisp = new BufferedImage(width, picture.getHeight(), BufferedImage.TYPE_INT_ARGB);
        crisp.setRGB(0, 0, width, picture.getHeight(), pixels, 0, width);
        return crisp;
    }

    /** Each frame is whole, so each clears the screen after it. The writer fills in the palette. */
    private static IIOMetadata timing(ImageWriter writer, BufferedImage frame, IIOMetadataNode original)
            throws IOException {
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(frame), null);
        var control = new IIOMetadataNode(CONTROL);
        control.setAttribute("disposalMethod", "restoreToBackgroundColor");
        control.setAttribute("userInputFlag", "FALSE");
        control.setAttribute("transparentColorFlag", "FALSE");
        control.setAttribute("transparentColorIndex", "0");
        control.setAttribute("delayTime", attribute(original, CONTROL, "delayTime", "0"));
        var root = new IIOMetadataNode(TREE);
        root.appendChild(control);
        NodeList extensions = original.getElementsByTagName("ApplicationExtension");
        for (int i = 0; i < extensions.getLength(); i++) {
            if (extensions.item(i) instanceof IIOMetadataNode loop
                    && loop.getAttribute("applicationID").equals("NETSCAPE")) {
                root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(loop);
                break;
            }
        }
        metadata.mergeTree(TREE, root);
        return metadata;
    }

    private static String attribute(IIOMetadataNode facts, String element, String name, String otherwise) {
        return facts.getElementsByTagName(element).item(0) instanceof IIOMetadataNode found
                ? found.getAttribute(name)
                : otherwise;
    }
}
