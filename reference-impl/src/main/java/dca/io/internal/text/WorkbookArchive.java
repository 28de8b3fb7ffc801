package dca.io.internal.text;

import dca.io.InputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.FilenameUtils;

/**
 * Does for a workbook what fastexcel does not: holds it to our limits, finds its hidden columns and
 * merged cells, and rewrites Strict Open XML and ISO dates, which the library cannot open.
 */
final class WorkbookArchive {
  private static final Pattern CELL_OR_ROW_END =
      Pattern.compile("<(?:(?:\\w++:)?c\\b|(/)(?:\\w++:)?row\\b)");

  /** A cell past a sheet's last column. The library would pad its row out to that cell. */
  private static final Pattern FAR_CELL = Pattern.compile("\\sr\\s*+=\\s*+[\"']\\$?[A-Za-z]{4}");

  /** The type of a date in ISO 8601, which the library does not know. Such a date is good text. */
  private static final Pattern ISO_DATE =
      Pattern.compile("(<(?:\\w++:)?c\\s[^<>]*?\\bt=[\"'])d(?=[\"'])");

  /** Strict Open XML differs from the usual form in this name, and in nothing else that we read. */
  private static final String STRICT = "http://purl.oclc.org/ooxml/officeDocument/relationships";

  private static final String USUAL =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
  private final Map<String, String> partsById = new HashMap<>();
  private final Map<String, Set<Integer>> hiddenByPart = new HashMap<>();
  private final Map<String, List<String>> mergedByPart = new HashMap<>();
  private boolean calculated;

  private WorkbookArchive() {}

  /**
   * Refuses an archive that is no workbook, or is too large. Every entry is unpacked, since the
   * sizes that an archive states may be false.
   */
  static WorkbookArchive of(FileBytes content) throws IOException {
    WorkbookArchive archive = new WorkbookArchive();
    try (ZipFile zip =
            ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(content.bytes()))
                .get();
        ZipOutputStream out = new ZipOutputStream(archive.packed)) {
      out.setLevel(Deflater.BEST_SPEED);
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      List<String> names = entries.stream().map(ZipArchiveEntry::getName).toList();
      if (names.stream().noneMatch(name -> name.matches("(?i)/?xl/workbook\\d*\\.xml"))) {
        throw new InputException(
            content.file(), Unrecognised.because("this zip archive is no .xlsx workbook"));
      }
      int unpacked = 0;
      for (String name : names.stream().distinct().toList()) {
        try (InputStream in = zip.getInputStream(zip.getEntry(name))) {
          byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1 - unpacked);
          unpacked += bytes.length;
          Limits.requireBytes(content.file(), unpacked, true);
          // This character set gives every byte back as it was.
          String text = archive.usual(name, new String(bytes, StandardCharsets.ISO_8859_1));
          out.putNextEntry(new ZipEntry(name));
          out.write(text.getBytes(StandardCharsets.ISO_8859_1));
        }
      }
    }
    return archive;
  }

  private String usual(String name, String xml) throws IOException {
    calculated |=
        name.endsWith("calcChain.xml") || (name.endsWith("app.xml") && xml.contains("LibreOffice"));
    if (name.endsWith("workbook.xml.rels")) {
      for (String tag : tags(xml, "Relationship")) {
        partsById.put(attribute(tag, "Id"), FilenameUtils.getName(attribute(tag, "Target")));
      }
    }
    if (!name.contains("worksheets/")) {
      return xml.replace(STRICT, USUAL);
    }
    requireCellsInside(xml);
    Set<Integer> hidden = new HashSet<>();
    for (String tag : tags(xml, "col")) {
      if (attribute(tag, "hidden").matches("1|true")) {
        int last = Math.min(Integer.parseInt(attribute(tag, "max")), Limits.COLUMNS);
        // Spans come in order, so each adds only what lies beyond those before it.
        int first = Math.max(Integer.parseInt(attribute(tag, "min")) - 1, hidden.size());
        IntStream.range(first, last).forEach(hidden::add);
      }
    }
    hiddenByPart.put(FilenameUtils.getName(name), hidden);
    mergedByPart.put(
        FilenameUtils.getName(name),
        tags(xml, "mergeCell").stream().map(tag -> attribute(tag, "ref")).toList());
    return ISO_DATE.matcher(xml).replaceAll("$1str");
  }

  private static List<String> tags(String xml, String name) {
    return Pattern.compile("<(\\w++:)?" + name + "\\s[^<>]*+>")
        .matcher(xml)
        .results()
        .map(MatchResult::group)
        .toList();
  }

  private static String attribute(String tag, String name) {
    Matcher value = Pattern.compile("\\s" + name + "=[\"']([^\"']*+)").matcher(tag);
    return value.find() ? value.group(1) : "";
  }

  /** The library builds a whole row before we can count it, so no row may be wider than a sheet. */
  private static void requireCellsInside(String xml) throws IOException {
    boolean outside = FAR_CELL.matcher(xml).find();
    int cells = 0;
    for (Matcher tag = CELL_OR_ROW_END.matcher(xml); !outside && tag.find(); ) {
      cells = tag.start(1) < 0 ? cells + 1 : 0;
      outside = cells > Limits.COLUMNS;
    }
    if (outside) {
      throw new IOException("a cell lies outside the sheet");
    }
  }

  InputStream open() {
    return new ByteArrayInputStream(packed.toByteArray());
  }

  /** The hidden columns, from 0, of the sheet with an id. */
  Set<Integer> hiddenColumns(String sheetId) {
    return hiddenByPart.getOrDefault(partsById.get(sheetId), Set.of());
  }

  /** The ranges of merged cells, such as E2:E4, of the sheet with an id. */
  List<String> merged(String sheetId) {
    return mergedByPart.getOrDefault(partsById.get(sheetId), List.of());
  }

  /** Whether Excel or LibreOffice saved the workbook, and so has calculated its formulas. */
  boolean wasCalculated() {
    return calculated;
  }
}
