package dca.suite.common.page;

import dca.io.AtomicFile;
import dca.suite.common.text.DataTable;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A figure, or a panel of one.
 *
 * @param data the numbers behind it; its name is the picture's too
 * @param description what it shows, for a reader who cannot see it
 * @param svg the drawing; empty if this machine cannot draw it
 */
public record Picture(DataTable data, String description, String svg) {
  /** Saves the SVG and the CSV in a folder. */
  void saveIn(Path folder) {
    data.saveIn(folder);
    if (!svg.isEmpty()) {
      AtomicFile.write(folder.resolve(data.name() + ".svg"), svg);
    }
  }

  void savePdfIn(Path folder) {
    Optional.of(svg)
        .filter(drawn -> !drawn.isEmpty())
        .flatMap(Pdf::of)
        .ifPresent(pdf -> AtomicFile.write(folder.resolve(data.name() + ".pdf"), pdf));
  }
}
