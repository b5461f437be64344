package org.quboid.tools;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import org.quboid.foodmart.FoodMart;
import org.quboid.foodmart.FoodMartDatabase;
import org.quboid.sample.SampleCube;
import org.quboid.ssb.SsbData;
import org.quboid.ssb.SsbFolder;
import org.quboid.tpch.TpchData;
import org.quboid.tpch.TpchFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** One subcommand for each data set that can be generated. */
@Command(name = "generate", description = "Write made-up data.")
final class Generate {
  @Command(name = "sample", description = "Write the sample cube, as it is in conf/sample.")
  void sample(@Parameters(paramLabel = "DIR", description = "Where to write.") Path folder)
      throws IOException {
    SampleCube.write(folder);
  }

  @Command(name = "ssb", description = "Write Star Schema Benchmark data, as QB4OLAP and as CSV.")
  void ssb(
      @Parameters(paramLabel = "DIR", description = "Where to write.") Path folder,
      @Option(
              names = "--scale",
              paramLabel = "N",
              defaultValue = "1",
              converter = ScaleConverter.class,
              description = "1, the default, gives 6 million observations; 0.1 a tenth.")
          double scale)
      throws IOException {
    SsbData.write(new SsbFolder(folder), scale);
  }

  @Command(name = "tpch", description = "Write TPC-H data, as three QB4OLAP cubes and as CSV.")
  void tpch(
      @Parameters(paramLabel = "DIR", description = "Where to write.") Path folder,
      @Option(
              names = "--scale",
              paramLabel = "N",
              defaultValue = "0.1",
              converter = ScaleConverter.class,
              description = "At least 0.001. The default, 0.1, gives 600,000 line items.")
          double scale)
      throws IOException {
    TpchData.write(new TpchFolder(folder), scale);
  }

  @Command(
      name = "foodmart",
      description = "Write FoodMart's Sales cube as QB4OLAP, and DIR/quboid.yaml.")
  void foodMart(@Parameters(paramLabel = "DIR", description = "Where to write.") Path folder)
      throws IOException, SQLException {
    try (FoodMartDatabase database = FoodMartDatabase.open()) {
      FoodMart.write(database, folder);
    }
  }
}
