package dca.io;

import static org.assertj.core.api.Assertions.assertThat;

import dca.demand.Demand;
import dca.demand.Instance;
import dca.io.internal.text.Limits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Files that are not plain tables: gzip, workbooks, GeoJSON, and formats that we refuse. */
class PackedFilesTest extends SampleReading {
  private static final String SITES =
      "id,lon,lat,demand/a,12.345,41.2,2/b,12.355,41.21,3/c,12.345,41.23,1";

  private static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(content);
    }
    return packed.toByteArray();
  }

  private static byte[] zip(byte[] content, String... names) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(packed)) {
      for (String name : names) {
        out.putNextEntry(new ZipEntry(name));
        out.write(content);
      }
    }
    return packed.toByteArray();
  }

  /** A sheet for each sample, named s0, s1 and so on, with its numbers stored as numbers. */
  private static byte[] workbook(String... samples) throws IOException {
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(saved, "test", "1.0")) {
      for (int index = 0; index < samples.length; index++) {
        Worksheet sheet = book.newWorksheet("s" + index);
        String[] rows = samples[index].split("/");
        for (int row = 0; row < rows.length; row++) {
          String[] fields = rows[row].split(",");
          for (int column = 0; column < fields.length; column++) {
            if (fields[column].matches("[\\d.]+")) {
              sheet.value(row + 1, column + 1, new BigDecimal(fields[column]));
            } else {
              sheet.value(row + 1, column + 1, fields[column]);
            }
          }
        }
      }
    }
    return saved.toByteArray();
  }

  private static String geoJson(String more, String... features) {
    return "{`type`:`FeatureCollection`,"
        + more
        + "`features`:["
        + String.join(",", features)
        + "]}";
  }

  private static String point(String more, String coordinates) {
    return "{`type`:`Feature`,"
        + more
        + "`geometry`:{`type`:`Point`,`coordinates`:["
        + coordinates
        + "]}}";
  }

  static Stream<byte[]> savedSites() throws IOException {
    String features =
        geoJson(
            "",
            point("`id`:`a`,`properties`:{`demand`:2,`lat`:0,`x`:1,`y`:1},", "12.345,41.2,80"),
            point("`id`:`b`,`properties`:{`demand`:`3`,`tags`:{`k`:[1]}},", "12.355,41.21"),
            point("`id`:`c`,`properties`:{`note`:null,`demand`:1.0},", "12.345,41.23"));
    return Stream.of(
        gzip(bytes(SITES)),
        workbook(SITES),
        workbook(
            "About this list",
            "Sites//" + SITES.replace(",3/", ",2.9999999999999996/") + "/Total,,,6"),
        gzip(workbook(SITES)),
        bytes(features),
        gzip(bytes(features)));
  }

  @ParameterizedTest
  @MethodSource("savedSites")
  void sitesReadTheSameFromEveryContainer(byte[] saved) throws IOException {
    Instance instance = read(saved);
    assertSameGains(instance.network(), read(SITES).network(), 0);
    assertThat(instance.steps()).containsExactly(Demand.of(2, 3, 1));
    assertThat(instance.map().names()).containsExactly("a", "b", "c");
  }

  @Test
  void geoJsonInAProjectedSystemIsAFlatMap() throws IOException {
    read(
        geoJson(
            "`crs`:{`properties`:{`name`:`urn:ogc:def:crs:EPSG::25832`}},",
            point("", "500000,5300000"),
            point("", "500300,5300400")));
    assertThat(spacing()).isEqualTo(500);
  }

  @Test
  void ofSeveralSheetsWithNumbersTheUserChoosesOne() throws IOException {
    byte[] book = workbook("1,2/3,4", ",a,b/a,70,80/b,90,70");
    assertRefused(book, "choose from 's0' 's1' with --sheet");
    options.sheet("S0");
    assertThat(read(book).steps()).containsExactly(Demand.of(1, 2, 3, 4));
    options.sheet("s1").losses();
    assertThat(read(book).map().names()).containsExactly("a", "b");
    options.sheet("other");
    assertRefused(book, "there is no sheet 'other'");
  }

  @Test
  void aFaultInAWorkbookIsPlacedByItsSheetAndRow() throws IOException {
    assertRefused(workbook("x,y/0,0/1,far"), "sheet 's0', row 4, column 'y'");
  }

  @Test
  void theSizeLimitAppliesAfterUnpacking() throws IOException {
    assertRefused(gzip(new byte[Limits.FILE_BYTES + 1]), "once unpacked");
    assertRefused(
        zip(new byte[Limits.FILE_BYTES / 2 + 1], "xl/workbook.xml", "xl/sharedStrings.xml"),
        "once unpacked");
    assertRefused(gzip(bytes("{`a`:[" + "{},".repeat(500_000) + "]}")), "values in packed JSON");
  }

  @Test
  void everyCutOfAPackedFileIsRefused() throws IOException {
    for (byte[] whole : List.of(gzip(bytes(SITES)), workbook(SITES))) {
      for (int length = 4; length < whole.length; length += 1 + whole.length / 50) {
        assertRefused(Arrays.copyOf(whole, length), "cut short");
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "sites.csv, a zip archive",
    "doc.kml, KMZ",
    "sites.shp, shapefile",
    "content.xml, .ods"
  })
  void anotherArchiveIsRefusedByItsName(String entry, String name) throws IOException {
    assertRefused(zip(bytes(SITES), entry), name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
          <?xml version=`1.0`?>/<kml><Placemark>|this is KML
          <gpx version=`1.1`>|this is GPX
          <!DOCTYPE html>/<table>|this is HTML
          NAME tiny/ROWS/ N cost/ G c1/COLUMNS|this is an MPS model
          Minimize/ obj: x + y/Subject To/ c: x >= 1|this is an LP model
          %PDF-1.7|this is a PDF
          [{`x`: 1, `y`: 2}]|this is a JSON list
          {`type`:`Topology`}|this is TopoJSON
          {`type`:`Feature`}/{`type`:`Feature`}|a feature a line
          {`type`:`Point`,`coordinates`:[1,2]}|a bare Point
          {`type`:`FeatureCollection`,`features`:[]}|no feature
          {`type`:`Feature`,`geometry`:null}|no position
          {`type`:`Feature`,`geometry`:{`type`:`Polygon`}}|this is a 'Polygon'
          """)
  void anotherFormatIsRefusedByItsName(String sample, String message) {
    assertRefused(bytes(sample), message);
  }
}
