package dca.io;

import static org.assertj.core.api.Assertions.assertThat;

import dca.demand.Demand;
import dca.demand.Instance;
import dca.io.ReadOptions.Gains;
import dca.io.internal.text.Limits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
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
import org.junit.jupiter.params.provider.ValueSource;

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
    return workbook(sheet -> {}, samples);
  }

  private static byte[] workbook(Consumer<Worksheet> change, String... samples) throws IOException {
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(saved, "test", "1.0")) {
      for (int index = 0; index < samples.length; index++) {
        Worksheet sheet = book.newWorksheet("s" + index);
        change.accept(sheet);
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
    options.sheet("s1").gains(Gains.LOSS);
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
    assertRefused(gzip(bytes("{`a`:[" + "{},".repeat(1_500_000) + "]}")), "lists and objects");
    assertRefused(workbook(("a".repeat(30_000) + ",1/").repeat(1200)), "once unpacked");
    assertRefused(bytes("x,y" + ",c".repeat(Limits.COLUMNS) + "/0,0"), "limit of 16,384 columns");
  }

  @Test
  void everyCutOfAPackedFileIsRefused() throws IOException {
    for (byte[] whole : List.of(gzip(bytes(SITES)), workbook(SITES))) {
      for (int length = 4; length < whole.length; length += 1 + whole.length / 50) {
        assertRefused(Arrays.copyOf(whole, length), "cut short");
      }
    }
  }

  @Test
  void anotherArchiveIsRefusedWithTheFormatsThatWeRead() throws IOException {
    assertRefused(zip(bytes(SITES), "content.xml"), "The formats that dca reads are");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<?xml version=`1.0`?>/<kml><Placemark>",
        "<gpx version=`1.1`>",
        "<!DOCTYPE html>/<table>",
        "NAME tiny/ROWS/ N cost/ G c1/COLUMNS",
        "Minimize/ obj: x + y/Subject To/ c: x >= 1",
        "%PDF-1.7",
        "%%MatrixMarket matrix coordinate integer general/3 3 2/1 2 1/2 3 1",
        "c a formula/p cnf 3 2/1 2 0/2 3 0",
        "@relation cells/@data/1,2,3/2,2,1",
        "ncols 2/nrows 2/1 2/2 1",
        "NAME : berlin/NODE_COORD_SECTION/1 5 5/2 2 1",
        "[{`x`: 1, `y`: 2}]",
        "{`type`:`Topology`}",
        "{`type`:`Feature`}/{`type`:`Feature`}",
        "{`type`:`Point`,`coordinates`:[1,2]}"
      })
  void anotherFormatIsRefusedWithTheFormatsThatWeRead(String sample) {
    assertRefused(bytes(sample), "The formats that dca reads are");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
          {`type`:`FeatureCollection`,`features`:[]}|no feature
          {`type`:`Feature`,`geometry`:null}|no position
          {`type`:`Feature`,`geometry`:{`type`:`Polygon`}}|this is a 'Polygon'
          """)
  void geoJsonWithNoPointsIsRefused(String sample, String message) {
    assertRefused(bytes(sample), message);
  }

  @Test
  void aMapWhoseScaleIsUnknownIsRefused() {
    String[] points = {
      point("`properties`:{`radius`:300},", "500000,5300000"), point("", "500300,5300400")
    };
    assertRefused(
        bytes(geoJson("`crs`:{`properties`:{`name`:`EPSG:3395`}},", points)),
        "its scale is unknown");
    assertRefused(bytes(geoJson("", points)), "a map of unknown scale");
  }

  @Test
  void aPropertyWithinAPropertyIsAColumnToo() throws IOException {
    String sectors =
        geoJson(
            "", point("`properties`:{`antenna`:{`azimuth`:90}},", "9,47"), point("", "9.01,47"));
    assertSameGains(read(sectors).network(), read("lon,lat,azimuth/9,47,90/9.01,47,").network(), 0);
  }

  @Test
  void cellsThatAreMergedDownAColumnAllHaveItsValue() throws IOException {
    byte[] merged =
        workbook(sheet -> sheet.range(2, 3, 3, 3).merge(), "x,y,azimuth/0,0,120/900,0/0,900");
    assertSameGains(
        read(merged).network(), read("x,y,azimuth/0,0,120/900,0,120/0,900,").network(), 0);
  }

  @Test
  void aListOfSectorsWithinOneFeatureIsRefused() {
    assertRefused(
        bytes(
            geoJson(
                "", point("`properties`:{`sectors`:[{`azimuth`:0},{`azimuth`:120}]},", "9,47"))),
        "give each cell a row");
  }

  @Test
  void aHiddenColumnOfAGridIsRefusedUntilTheUserSaysWhetherItCounts() throws IOException {
    byte[] grid = workbook(sheet -> sheet.hideColumn(2), "1,9,2/3,9,1");
    assertRefused(grid, "column 3 is hidden; pass --skip-hidden");
    assertThat(
            read(workbook(sheet -> sheet.hideColumn(3), "x,y,helper/0,0,7/1,1,8")).network().size())
        .isEqualTo(2);
    options.skipHidden();
    assertThat(read(grid).steps()).containsExactly(Demand.of(1, 2, 3, 1));
  }
}
