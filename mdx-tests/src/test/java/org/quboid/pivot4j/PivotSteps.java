package org.quboid.pivot4j;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.olap4j.Axis;
import org.olap4j.CellSetAxis;
import org.olap4j.OlapDataSource;
import org.olap4j.OlapException;
import org.olap4j.Position;
import org.olap4j.mdx.IdentifierNode;
import org.olap4j.metadata.Member;
import org.pivot4j.PivotModel;
import org.pivot4j.impl.PivotModelImpl;
import org.pivot4j.sort.SortCriteria;
import org.pivot4j.transform.ChangeSlicer;
import org.pivot4j.transform.DrillExpandMember;
import org.pivot4j.transform.DrillExpandPosition;
import org.pivot4j.transform.DrillReplace;
import org.pivot4j.transform.NonEmpty;
import org.pivot4j.transform.PlaceHierarchiesOnAxes;
import org.pivot4j.transform.PlaceLevelsOnAxes;
import org.pivot4j.transform.SwapAxes;
import org.pivot4j.ui.html.HtmlRenderCallback;
import org.pivot4j.ui.table.TableRenderer;
import org.quboid.testing.Cubes;
import org.quboid.testing.Shop;

/**
 * What a user does in Pivot4J 0.9, which writes the MDX for each step itself. A subclass gives the
 * way to the cube. Its made-up sales are 1 and 10 in Lyon, 100 in Paris and 1000 in Bonn, and only
 * that of Paris is of 2025.
 */
public abstract class PivotSteps {
  private static final String COUNTRIES =
      "{[Store].[Geo].[country].&[FR], [Store].[Geo].[country].&[DE]}";
  private static final String YEARS =
      "{[Time].[Calendar].[year].&[2024], [Time].[Calendar].[year].&[2025]}";

  protected PivotModel model;

  /** Returns a source of connections to the cube in a file. The subclass closes it. */
  protected abstract OlapDataSource serve(Path file) throws Exception;

  @BeforeEach
  public void open(@TempDir Path folder) throws Exception {
    model =
        new PivotModelImpl(
            serve(Files.writeString(folder.resolve("sales.ttl"), Cubes.PREFIXES + Shop.SALES)));
    model.setLocale(Locale.US);
    model.setMdx(
        "SELECT "
            + YEARS
            + " ON COLUMNS, "
            + COUNTRIES
            + " ON ROWS FROM [Sales] WHERE [Measures].[amount]");
    model.initialize();
  }

  @AfterEach
  public void destroy() {
    if (model.isInitialized()) {
      model.destroy();
    }
  }

  @Test
  public void expandsAndCollapsesAMember() throws Exception {
    DrillExpandMember drill = model.getTransform(DrillExpandMember.class);

    assertThat(drill.canExpand(member("[Store].[FR]"))).isTrue();
    drill.expand(member("[Store].[FR]"));
    assertThat(grid())
        .containsExactly(
            "2024 2025", "France: 11 100", "Lyon: 11 -", "Paris: - 100", "Germany: 1000 -");
    assertThat(drill.canExpand(member("[Store].[Lyon]"))).isFalse();
    assertThat(drill.canCollapse(member("[Store].[FR]"))).isTrue();
    drill.collapse(member("[Store].[FR]"));
    assertThat(grid()).containsExactly("2024 2025", "France: 11 100", "Germany: 1000 -");
  }

  @Test
  public void expandsAndCollapsesOnePositionOfACrossJoin() {
    model.setMdx(
        "SELECT {[Measures].[amount]} ON COLUMNS, CrossJoin("
            + COUNTRIES
            + ", "
            + YEARS
            + ") ON ROWS FROM [Sales]");
    DrillExpandPosition drill = model.getTransform(DrillExpandPosition.class);
    Position first = axis(Axis.ROWS).getPositions().get(0);

    drill.expand(first, first.getMembers().get(1));
    assertThat(grid())
        .containsExactly(
            "amount",
            "France/2024: 11",
            "France/September: 1",
            "France/October: 10",
            "France/2025: 100",
            "Germany/2024: 1000",
            "Germany/2025: -");
    first = axis(Axis.ROWS).getPositions().get(0);
    drill.collapse(first, first.getMembers().get(1));
    assertThat(grid())
        .containsExactly(
            "amount",
            "France/2024: 11",
            "France/2025: 100",
            "Germany/2024: 1000",
            "Germany/2025: -");
  }

  @Test
  public void replacesAMemberByItsChildrenAndGoesBackUp() throws Exception {
    DrillReplace drill = model.getTransform(DrillReplace.class);

    drill.drillDown(member("[Store].[FR]"));
    assertThat(grid()).containsExactly("2024 2025", "Lyon: 11 -", "Paris: - 100");
    drill.drillUp(member("[Store].[FR]").getHierarchy());
    assertThat(grid()).containsExactly("2024 2025", "France: 11 100", "Germany: 1000 -");
  }

  @ParameterizedTest
  @CsvSource({
    "DESC, Germany Bonn France Lyon Paris",
    "ASC, France Paris Lyon Germany Bonn",
    "BDESC, Germany Bonn France Lyon Paris",
    "BASC, Paris France Lyon Germany Bonn",
    "TOPCOUNT, Germany Bonn",
    "BOTTOMCOUNT, Paris France"
  })
  public void sortsTheRowsByAColumn(SortCriteria criteria, String rows) throws Exception {
    model.getTransform(DrillExpandMember.class).expand(member("[Store].[FR]"));
    model.getTransform(DrillExpandMember.class).expand(member("[Store].[DE]"));

    model.setSorting(true);
    model.setSortCriteria(criteria);
    model.setTopBottomCount(2);
    model.sort(axis(Axis.ROWS), axis(Axis.COLUMNS).getPositions().get(0));

    assertThat(captions(Axis.ROWS)).isEqualTo(rows);
  }

  @Test
  public void swapsTheAxesAndDrillsOn() throws Exception {
    assertThat(grid()).containsExactly("2024 2025", "France: 11 100", "Germany: 1000 -");

    model.getTransform(SwapAxes.class).setSwapAxes(true);
    assertThat(grid()).containsExactly("France Germany", "2024: 11 1000", "2025: 100 -");

    model.getTransform(DrillExpandMember.class).expand(member("[Time].[2024]"));
    assertThat(grid())
        .containsExactly(
            "France Germany", "2024: 11 1000", "September: 1 1000", "October: 10 -", "2025: 100 -");
  }

  @Test
  public void slicesAndHidesWhatIsEmpty() throws Exception {
    model.setMdx("SELECT {[Measures].[amount]} ON COLUMNS, " + COUNTRIES + " ON ROWS FROM [Sales]");
    ChangeSlicer slicer = model.getTransform(ChangeSlicer.class);

    slicer.setSlicer(List.of(member("[Time].[2025]")));
    assertThat(grid()).containsExactly("amount", "France: 100", "Germany: -");
    model.getTransform(NonEmpty.class).setNonEmpty(true);
    assertThat(grid()).containsExactly("amount", "France: 100");
    slicer.setSlicer(List.of(member("[Time].[2024-09]"), member("[Time].[2025-01]")));
    assertThat(grid()).containsExactly("amount", "France: 101", "Germany: 1000");
    assertThat(slicer.getSlicer())
        .extracting(Member::getCaption)
        .containsExactly("September", "January");
  }

  @Test
  public void placesHierarchiesAndLevels() throws Exception {
    model.setMdx("SELECT " + YEARS + " ON COLUMNS, {[Measures].[amount]} ON ROWS FROM [Sales]");
    Member lyon = member("[Store].[Lyon]");

    model
        .getTransform(PlaceHierarchiesOnAxes.class)
        .placeHierarchies(Axis.ROWS, List.of(lyon.getHierarchy()), true);
    assertThat(grid())
        .containsExactly("2024 2025", "All: 1011 100", "France: 11 100", "Germany: 1000 -");
    model.getTransform(PlaceLevelsOnAxes.class).placeLevels(Axis.ROWS, List.of(lyon.getLevel()));
    assertThat(grid()).containsExactly("2024 2025", "Lyon: 11 -", "Paris: - 100", "Bonn: 1000 -");
  }

  @Test
  public void rendersATableInTheModelsLanguage() throws Exception {
    model.setLocale(Locale.GERMANY);
    model.initialize();
    model.getTransform(DrillExpandMember.class).expand(member("[Store].[DE]"));
    TableRenderer renderer = new TableRenderer();
    renderer.setShowDimensionTitle(false);
    StringWriter html = new StringWriter();

    renderer.render(model, new HtmlRenderCallback(html));

    assertThat(html.toString().replaceAll("<[^>]*>|&nbsp;", " ").strip().split("\\s+"))
        .containsExactly(
            "2024", "2025", "Deutschland", "1.000", "Bonn", "1.000", "Frankreich", "11", "100");
  }

  private Member member(String name) throws OlapException {
    return model.getCube().lookupMember(IdentifierNode.parseIdentifier(name).getSegmentList());
  }

  private CellSetAxis axis(Axis axis) {
    return model.getCellSet().getAxes().get(axis.axisOrdinal());
  }

  /** Returns the columns' captions, and then each row's with its values. */
  private List<String> grid() {
    List<String> lines = new ArrayList<>(List.of(captions(Axis.COLUMNS)));
    for (Position row : axis(Axis.ROWS)) {
      lines.add(
          axis(Axis.COLUMNS).getPositions().stream()
              .map(column -> model.getCellSet().getCell(column, row).getValue())
              .map(value -> value == null ? "-" : String.valueOf(((Number) value).intValue()))
              .collect(joining(" ", caption(row) + ": ", "")));
    }
    return lines;
  }

  private String captions(Axis axis) {
    return axis(axis).getPositions().stream().map(PivotSteps::caption).collect(joining(" "));
  }

  private static String caption(Position position) {
    return position.getMembers().stream().map(Member::getCaption).collect(joining("/"));
  }
}
