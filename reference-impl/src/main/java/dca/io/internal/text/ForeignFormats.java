package dca.io.internal.text;

import dca.io.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Formats that we recognise and do not read. Each is refused by its name, with what to do. */
public final class ForeignFormats {
  private static final String UNPACK = "unpack it, and give the table inside";
  private static final String SAVE = "save it as .xlsx or CSV";
  private static final String CONVERT =
      "convert it to GeoJSON or CSV, as QGIS or 'ogr2ogr -f GeoJSON sites.geojson FILE' does";
  private static final String EXPORT = "export the table as CSV";
  private static final String MODEL =
      "dca reads networks, and only writes integer programs; give the network";

  private static final String GRAPH =
      "write it as a DIMACS graph, with a line 'e A B' for each edge";
  private static final String SEPARATIONS =
      "it asks for separations between channels, which are another problem than dca's";
  private static final String TRACE =
      "a K7 connectivity trace, with many measurements of each pair";
  private static final String ONE_ROW_A_PAIR =
      "keep one value for each pair, such as its strongest, as rows of from,to,rssi";

  /** The characters at the start of a text that are searched for a format's marks. */
  private static final int HEAD = 20_000;

  private record Signature(int offset, String bytes, String name, String remedy) {}

  private record Mark(String pattern, String name, String remedy) {}

  private static final List<Signature> BINARY =
      List.of(
          new Signature(0, "PK\3\4", "a zip archive or a workbook", UNPACK),
          new Signature(0, "\037\213", "gzip within gzip", UNPACK),
          new Signature(4, "1AY&SY", "a bzip2 file", UNPACK),
          new Signature(0, "\3757zXZ", "an xz file", UNPACK),
          new Signature(0, "(\265/\375", "a Zstandard file", UNPACK),
          new Signature(0, "7z\274\257", "a 7-Zip archive", UNPACK),
          new Signature(0, "Rar!\032", "a RAR archive", UNPACK),
          new Signature(257, "ustar", "a tar archive", UNPACK),
          new Signature(0, "\320\317\021\340", "an .xls workbook, or one with a password", SAVE),
          new Signature(0, "\0\0'\n", "a shapefile", CONVERT),
          new Signature(0, "SQLite format 3", "a GeoPackage or SQLite database", CONVERT),
          new Signature(0, "PAR1\025", "a Parquet file", EXPORT),
          new Signature(0, "\211HDF", "an HDF5 file", EXPORT),
          new Signature(0, "\223NUMPY", "a NumPy array", EXPORT),
          new Signature(0, "MATLAB 5.0 MAT", "a MATLAB file", EXPORT),
          new Signature(0, "%PDF-", "a PDF document", EXPORT),
          new Signature(0, "\211PNG", "a PNG picture", EXPORT),
          new Signature(0, "\377\330\377", "a JPEG picture", EXPORT));

  /** Kinds of zip archive, each told by the name of an entry. */
  private static final List<Mark> ARCHIVES =
      List.of(
          new Mark("(?i)\\.kml$", "a KMZ file (zipped KML)", CONVERT),
          new Mark("(?i)\\.shp$", "a zipped shapefile", CONVERT),
          new Mark("^xl/workbook\\.bin$", "an .xlsb workbook", SAVE),
          new Mark("^content\\.xml$", "an OpenDocument file (.ods)", SAVE),
          new Mark("^word/", "a Word document", EXPORT));

  private static final String XML = "(?is)\\A\\s*+(?=<).*?";
  private static final List<Mark> TEXTS =
      List.of(
          new Mark(XML + "<(\\w+:)?kml\\b", "KML", CONVERT),
          new Mark(XML + "<gpx\\b", "GPX", CONVERT),
          new Mark(XML + "<osm\\b", "OpenStreetMap XML", CONVERT),
          new Mark(XML + "<graphml\\b", "GraphML", GRAPH),
          new Mark(XML + "<(\\w+:)?FeatureCollection\\b", "GML", CONVERT),
          new Mark(XML + "<(!doctype html|html|table)\\b", "HTML", EXPORT),
          new Mark("\\A\\s*+<(\\?xml|\\w++[^<>]*+>\\s*+<)", "XML", EXPORT),
          new Mark("(?m)^ROWS\\h*+\\n(\\*.*+\\n)?\\h*+[NELG]\\h", "an MPS model", MODEL),
          new Mark(
              "(?im)^\\h*+(minimi[sz]e|maximi[sz]e)\\h*+$|^\\h*+subject to\\h*+$",
              "an LP model",
              MODEL),
          new Mark("\\A%%MatrixMarket", "a Matrix Market file", "write it as from,to,gain rows"),
          new Mark("(?m)^NODE_COORD_SECTION", "a TSPLIB file", "write it as id,x,y rows"),
          new Mark("(?m)^p\\h++cnf\\h++\\d", "a DIMACS CNF formula", "give a 'p edge' graph"),
          new Mark(
              "(?m)^p\\h++(sp|max|min|asn|wcnf)\\h++\\d",
              "another DIMACS problem",
              "give a 'p edge' graph"),
          new Mark(
              "(?m)^\\h*+(FORMAT\\s*+\\{\\s*+TYPE\\b|GENERAL_INFORMATION\\s*+\\{)",
              "a COST 259 scenario or assignment",
              SEPARATIONS),
          new Mark(
              "\\A(\\h*+\\d++\\h++\\d++\\h++[A-Z]\\h++[=>]\\h++\\d[\\h\\d]*+\\n){2}",
              "a CALMA (CELAR) file of constraints", SEPARATIONS),
          new Mark("\\A\\s*+\\{.*+\\n\\h*+datetime,src,dst\\b", TRACE, ONE_ROW_A_PAIR),
          new Mark(
              "(?m)^\\h*+(strict\\h++)?(di)?graph(\\h++[\\w\"]++)?\\s*+\\{",
              "a Graphviz (DOT) graph",
              GRAPH),
          new Mark("(?m)^\\h*+graph\\s*+\\[", "a graph in GML", GRAPH),
          new Mark("(?im)^\\*vertices\\h++\\d", "a Pajek network", GRAPH),
          new Mark("(?im)^@relation\\b", "an ARFF table", EXPORT),
          new Mark("(?m)^\\h*+(param|set)\\b[^\\n]*?:=", "AMPL or MathProg data", EXPORT),
          new Mark("\\A\\*\\h*+#variable=", "an OPB model", MODEL),
          new Mark(
              "\\A\\s*+\\[(?![\\s\\S]*\"(Feature|geometry)\")\\s*+[\\[{]",
              "a JSON list, not an instance or GeoJSON",
              EXPORT),
          new Mark(
              "\\A\\036?\\{(?=.*\"Feature\").*+\\n\\036?\\{",
              "GeoJSON with a feature a line",
              CONVERT),
          new Mark("\\A\\{.*\\}\\h*+\\n\\{", "JSON Lines", EXPORT),
          new Mark("(?m)^[\\w-]++:\\h*+\\n\\h*+-\\h", "YAML", EXPORT),
          new Mark("\"type\"\\s*+:\\s*+\"Topology\"", "TopoJSON", CONVERT),
          new Mark("\"geometryType\"\\s*+:\\s*+\"esri", "Esri JSON", CONVERT));

  private ForeignFormats() {}

  private static InputException refusal(Path file, String name, String remedy) {
    return new InputException(file, "this is " + name + ", which dca does not read; " + remedy);
  }

  static void refuseBinary(FileBytes content) {
    for (Signature signature : BINARY) {
      if (content.has(signature.offset(), signature.bytes())) {
        throw refusal(content.file(), signature.name(), signature.remedy());
      }
    }
  }

  /** The refusal of a zip archive that is no workbook. */
  static InputException archive(Path file, List<String> entries) {
    return ARCHIVES.stream()
        .filter(mark -> entries.stream().anyMatch(Pattern.compile(mark.pattern()).asPredicate()))
        .map(mark -> refusal(file, mark.name(), mark.remedy()))
        .findFirst()
        .orElse(refusal(file, "a zip archive", UNPACK));
  }

  /** Refuses a table with the header of a K7 trace. Call it once the table has proved unusable. */
  public static void refuseTrace(Path file, List<String> header) {
    if (header.containsAll(List.of("datetime", "src", "dst"))) {
      throw refusal(file, TRACE, ONE_ROW_A_PAIR);
    }
  }

  /** Refuses a text in a format that is not ours. */
  public static void refuseText(Path file, String text) {
    String head = text.substring(0, Math.min(HEAD, text.length()));
    for (Mark mark : TEXTS) {
      if (Pattern.compile(mark.pattern()).matcher(head).find()) {
        throw refusal(file, mark.name(), mark.remedy());
      }
    }
  }
}
