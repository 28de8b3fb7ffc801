package dca.suite.planning.report;

import static org.assertj.core.api.Assertions.assertThat;

import dca.demand.Demand;
import dca.demand.Instance;
import dca.method.Method;
import dca.method.Planner;
import dca.network.CellMap;
import dca.network.Network;
import dca.network.Point;
import dca.network.Radio;
import dca.network.Site;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanMapTest {
  /** Masts of three cells on one spot, strewn over a strip of this shape. */
  private static String map(int cells, double aspect) {
    Random random = new Random(cells);
    double side = Math.sqrt(cells);
    List<Point> places =
        Stream.generate(
                () ->
                    new Point(
                        side * aspect * random.nextDouble(),
                        side / aspect * random.nextDouble(),
                        0))
            .flatMap(mast -> Stream.of(mast, mast, mast))
            .limit(cells)
            .toList();
    Instance instance =
        new Instance(
            "strip",
            Network.ofSites(places.stream().map(at -> new Site(at, 1, 3.5)).toList(), Radio.PAPER),
            List.of(Demand.uniform(cells, 1)),
            CellMap.named(CellMap.numbered(cells).names(), places));
    return PlanMap.of(
            "plan",
            instance,
            new Planner(Method.HEURISTIC).solve(instance).get(0),
            new ScaleBar(500, "m"))
        .svg();
  }

  private static List<Point> pairs(String svg, String pattern) {
    return Pattern.compile(pattern.replace("#", "(-?[\\d.]+)"))
        .matcher(svg)
        .results()
        .map(
            match ->
                new Point(
                    Double.parseDouble(match.group(1)), Double.parseDouble(match.group(2)), 0))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "3, 1", "19, 1", "60, 30", "200, 1", "201, 0.03", "900, 1"})
  void aMapFitsTheWindowWithAScaleBarAndNoCellUnderAnother(int cells, double aspect) {
    String svg = map(cells, aspect);
    Point size = pairs(svg, "<svg [^>]*width=\"#\" height=\"#\"").get(0);
    assertThat(size.x()).isLessThanOrEqualTo(1000);
    assertThat(size.y()).isLessThanOrEqualTo(720);
    assertThat(svg).containsPattern("id=\"scale-bar\".*>[125]0* k?m<");
    List<Point> markers = pairs(svg, "translate\\(# #\\) scale");
    long slices =
        Pattern.compile("<path d=\"([^\"]*A[^\"]*)\"")
            .matcher(svg)
            .results()
            .map(match -> match.group(1))
            .distinct()
            .count();
    assertThat(markers.size() + slices).isEqualTo(cells);
    for (int a = 0; a < markers.size(); a++) {
      double diameter = 48 * pairs(svg, "#\\) scale\\(#").get(0).y();
      assertThat(markers.get(a).x()).isBetween(diameter / 2, size.x() - diameter / 2);
      assertThat(markers.subList(0, a))
          .map(markers.get(a)::distanceTo)
          .allMatch(distance -> distance > 0.95 * diameter);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "500, m, 100, 100, 500 m",
    "500, m, 10, 100, 5 km",
    "1, cell spacing, 64, 128, 2 cell spacings"
  })
  void theBarIsAsLongAsItsLabelSays(
      double perSpacing, String unit, double pixels, String length, String label) {
    assertThat(new ScaleBar(perSpacing, unit).at(pixels))
        .isEqualTo(Map.of("length", length, "label", label));
  }
}
