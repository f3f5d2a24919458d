package pushover.cli.internal.write;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleInsets;
import org.w3c.dom.Element;
import pushover.cli.internal.text.Voice;

/** A chart, and the name of its files. */
public record Picture(String name, String title, String subtitle, org.jfree.chart.plot.Plot plot) {
    private static final int WIDTH = 900;
    private static final int HEIGHT = 560;

    static {
        // Otherwise rotated labels become outlines in SVG.
        TextUtils.setUseDrawRotatedStringWorkaround(false);
        TextUtils.setDrawStringsWithFontAttributes(false);
    }

    /** Whether this machine can draw text at all. A server with no fonts cannot. */
    public static boolean available() {
        try {
            new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics().drawString("0", 0, 0);
            return true;
        } catch (RuntimeException | LinkageError | InternalError e) {
            return false;
        }
    }

    static Font font(int style, int size) {
        return new Font(Font.SANS_SERIF, style, size);
    }

    /** The text if a font has all its characters, otherwise the stand-in: never a row of boxes. */
    public static String drawable(String text, String otherwise) {
        String plain = text.replaceAll("\\p{Cc}", " ");
        return font(Font.PLAIN, 12).canDisplayUpTo(plain) < 0 ? plain : otherwise;
    }

    /** The same voice if a font has its language, and otherwise English. */
    public static Voice drawable(Voice voice) {
        return drawable(voice.say("Capacity curves") + voice.say("Storey shear at the performance point"), "")
                        .isEmpty()
                ? new Voice(Voice.Language.EN, voice.units())
                : voice;
    }

    /** Writes it as PNG and as SVG, and returns the SVG as an element for a page. */
    public String write(Folder folder) {
        JFreeChart chart = chart();
        try {
            folder.write(
                    name + ".png",
                    ChartUtils.encodeAsPNG(chart.createBufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB, null)));
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument());
            context.setPrecision(2);
            context.setComment(null);
            // Several charts share one page, and so one set of ids.
            context.setIDGenerator(new SVGIDGenerator() {
                @Override
                public String generateID(String prefix) {
                    return name + "-" + super.generateID(prefix);
                }
            });
            SVGGraphics2D svg = new SVGGraphics2D(context, false);
            svg.setSVGCanvasSize(new Dimension(WIDTH, HEIGHT));
            chart.draw(svg, new Rectangle2D.Double(0, 0, WIDTH, HEIGHT));
            StringWriter text = new StringWriter();
            Element root = svg.getRoot();
            root.setAttribute("viewBox", "0 0 " + WIDTH + " " + HEIGHT);
            svg.stream(root, text, false, false);
            String file = text.toString().replaceAll("\\s*\\n\\s*", " ");
            folder.write(name + ".svg", file);
            return file.substring(file.indexOf("<svg"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    private JFreeChart chart() {
        JFreeChart chart = new JFreeChart(title, font(Font.BOLD, 18), plot, true);
        chart.setBackgroundPaint(Color.WHITE);
        chart.setPadding(new RectangleInsets(8, 4, 4, 12));
        chart.getLegend().setItemFont(font(Font.PLAIN, 14));
        chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 3, 2, 12));
        chart.addSubtitle(new TextTitle(drawable(subtitle, ""), font(Font.PLAIN, 14)));
        return chart;
    }
}
