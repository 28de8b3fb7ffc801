package dca.suite.common.page;

import static java.util.Objects.requireNonNull;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DocumentLimits;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.view.ViewBox;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** Our drawings for print. Text becomes outlines, so that a PDF needs no font. */
final class Pdf {
  /** The default refuses over 2,000 shapes, to guard against strangers' files. These are ours. */
  private static final DocumentLimits ANY_SIZE =
      new DocumentLimits(
          DocumentLimits.DEFAULT_MAX_NESTING_DEPTH,
          DocumentLimits.DEFAULT_MAX_USE_NESTING_DEPTH,
          Integer.MAX_VALUE);

  private Pdf() {}

  /** A PDF of one page, just the size of an SVG drawing; empty if this machine has no fonts. */
  static Optional<byte[]> of(String svg) {
    try (PDDocument document = new PDDocument()) {
      SVGDocument drawing =
          requireNonNull(
              new SVGLoader()
                  .load(
                      new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)),
                      null,
                      LoaderContext.builder().documentLimits(ANY_SIZE).build()));
      PDRectangle size = new PDRectangle(drawing.viewBox().width, drawing.viewBox().height);
      PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, size);
      drawing.render(null, graphics, new ViewBox(size.getWidth(), size.getHeight()));
      graphics.dispose();
      PDPage page = new PDPage(size);
      document.addPage(page);
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.drawForm(graphics.getXFormObject());
      }
      // The default comes from the clock, and would make equal runs differ.
      document.setDocumentId((long) svg.hashCode());
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      document.save(out);
      return Optional.of(out.toByteArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (LinkageError | InternalError noFonts) {
      return Optional.empty();
    }
  }
}
