package org.packwright.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.packwright.core.InputException;
import org.packwright.core.Instance;
import org.packwright.core.Internal;
import org.packwright.core.Text;
import org.packwright.core.data.Data;
import org.packwright.core.data.Field;
import org.packwright.core.data.Line;
import org.packwright.core.data.Lines;
import org.packwright.core.data.Scaler;
import org.packwright.io.benchmark.BettinelliFormat;
import org.packwright.io.benchmark.BpplibFormat;
import org.packwright.io.benchmark.CoreChallengeFormat;
import org.packwright.io.benchmark.CorridorFormat;
import org.packwright.io.benchmark.HifiFormat;
import org.packwright.io.benchmark.JookenFormat;
import org.packwright.io.benchmark.KplibFormat;
import org.packwright.io.benchmark.MineLibFormat;
import org.packwright.io.benchmark.OrLibraryFormat;
import org.packwright.io.benchmark.PisingerCsvFormat;
import org.packwright.io.benchmark.PisingerFormat;
import org.packwright.io.benchmark.SteinLibFormat;
import org.packwright.io.benchmark.UkpFormat;
import org.packwright.io.graph.GraphReader;
import org.packwright.io.json.JsonFormat;
import org.packwright.io.json.JsonReader;
import org.packwright.io.table.AmountsFormat;
import org.packwright.io.table.TableFormat;
import org.packwright.io.table.bins.BinTables;
import org.packwright.problem.Catalogue;
import org.packwright.problem.Documents;
import org.packwright.problem.general.GeneralProblem;

/** Reads instances from a file in any format, told from its content. */
@Internal
public final class InstanceReader {
  private static final int HEAD_LINES = 200;
  private static final InstanceFormat JSON = new JsonFormat();
  private static final InstanceFormat TABLE = new TableFormat();
  private static final InstanceFormat AMOUNTS = new AmountsFormat();
  private static final List<InstanceFormat> FORMATS =
      List.of(
          JSON,
          new UkpFormat(),
          new OrLibraryFormat(),
          new PisingerFormat(),
          new PisingerCsvFormat(),
          new JookenFormat(),
          new BpplibFormat(),
          AMOUNTS,
          new KplibFormat(),
          new HifiFormat(),
          new BettinelliFormat(),
          new CorridorFormat(),
          new SteinLibFormat(),
          new MineLibFormat(),
          new CoreChallengeFormat(),
          TABLE);

  private InstanceReader() {}

  public static List<String> formatNames() {
    return FORMATS.stream().map(InstanceFormat::name).toList();
  }

  static InstanceFormat format(String name) {
    return FORMATS.stream()
        .filter(format -> format.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "unknown input format "
                        + Text.excerpt(name)
                        + "; "
                        + Text.suggest(name, formatNames())));
  }

  /** The instances of a file, or of standard input for "-". */
  public static List<Loaded> read(String file, ReadOptions options) {
    return read(file, options, false);
  }

  /**
   * The same, but none for a file in a folder that is in no known format, or that holds results.
   */
  public static List<Loaded> readIfKnown(String file, ReadOptions options) {
    return read(file, options, true);
  }

  /** Whether a folder's file is someone's data, rather than an earlier output or a stranger. */
  public static boolean mayHoldInstances(String file) {
    try {
      Input input = Input.open(file, Optional.empty(), false, warning -> {});
      return input.workbook().isPresent()
          || (!EarlierOutput.is(input.text())
              && !input.text().isBlank()
              && (isJsonFile(file)
                  || isTableFile(file)
                  || detect(input, ReadOptions.defaults()).isPresent()));
    } catch (InputException unreadable) {
      return true;
    }
  }

  private static List<Loaded> read(String file, ReadOptions options, boolean inFolder) {
    try {
      Reading reading = new Reading(options);
      // A folder's tables are instances only if the options say of what.
      if (inFolder && options.problem().isEmpty() && file.matches("(?is).*\\.xlsx?")) {
        return List.of();
      }
      Input input = Input.open(file, options.encoding(), true, reading::warn);
      return inFolder && !isWanted(input, options) ? List.of() : parse(input, options, reading);
    } catch (InputException bad) {
      throw bad.in(file);
    } catch (OutOfMemoryError full) {
      throw new InputException(
              "it does not fit the "
                  + (Runtime.getRuntime().maxMemory() >> 20)
                  + " MB heap; give more, as with JAVA_OPTS=-Xmx8g",
              full)
          .in(file);
    }
  }

  private static boolean isWanted(Input input, ReadOptions options) {
    if (input.workbook().isEmpty() && EarlierOutput.is(input.text())) {
      return false;
    }
    return isJsonFile(input.file())
        || detect(input, options)
            .filter(
                format ->
                    options.problem().isPresent() || !List.of(TABLE, AMOUNTS).contains(format))
            .isPresent();
  }

  private static boolean isJsonFile(String file) {
    return file.matches("(?is).*\\.jsonl?");
  }

  private static boolean isTableFile(String file) {
    return file.matches("(?is).*\\.(csv|tsv|xlsx)(\\.gz)?");
  }

  /** The instances of a text. */
  public static List<Loaded> load(String text, ReadOptions options) {
    return parse(Input.ofText(text), options, new Reading(options));
  }

  /** The same, without the account of their reading. */
  public static List<Instance<?>> parse(String text, ReadOptions options) {
    return load(text, options).stream().<Instance<?>>map(Loaded::instance).toList();
  }

  private static Optional<InstanceFormat> detect(Input input, ReadOptions options) {
    if (input.workbook().isPresent()) {
      return Optional.of(TABLE);
    } else if (JsonReader.looksLikeJson(input.text())) {
      // Before the lines are split, since one may be the whole of a large file.
      return Optional.of(JSON);
    }
    List<Line> head = Lines.head(input.text(), HEAD_LINES);
    boolean wantsAmounts =
        (options.overrides().get("capacity").isPresent() || !options.query().limits().isEmpty())
            && options
                .problem()
                .filter(name -> !Catalogue.named(name).codec().hasValues())
                .isPresent();
    if (wantsAmounts && AmountsFormat.couldBe(head)) {
      return Optional.of(AMOUNTS);
    }
    return FORMATS.stream()
        .filter(
            format ->
                !head.isEmpty()
                    && format.recognises(head)
                    && format.confirms(input.text(), options.problem()))
        .findFirst();
  }

  private static InstanceFormat choose(Input input, ReadOptions options) {
    if (input.workbook().isEmpty() && input.text().isBlank()) {
      throw new InputException("the file is empty; give it an instance");
    }
    boolean meantAsTable =
        options.column("weight").isPresent()
            || options.tableOption().isPresent()
            || options.problem().map(Catalogue::named).filter(BinTables::reads).isPresent()
            || isTableFile(input.file())
            || (options.problem().isPresent() && options.overrides().get("capacity").isPresent());
    return options
        .format()
        .map(InstanceReader::format)
        .or(() -> detect(input, options))
        .or(() -> Optional.of(TABLE).filter(table -> meantAsTable))
        .orElseThrow(
            () ->
                new Lines(input.text())
                    .next("an instance")
                    .expected(
                        "the start of a known format ("
                            + String.join(", ", formatNames())
                            + "); if it is one of them, name it with --input-format"));
  }

  private static List<Loaded> parse(Input input, ReadOptions options, Reading reading) {
    InstanceFormat format = choose(input, options);
    Optional<String> forBins = options.binOption();
    if (forBins.isPresent()
        && ((format != TABLE && format != AMOUNTS)
            || reading.problem().filter(BinTables::reads).isEmpty())) {
      throw new InputException(
          forBins.get()
              + " is for a table of items, with --problem bin-packing, multiple-knapsack or"
              + " migration; give those, or leave it out");
    }
    Optional<String> forTables = options.query().firstOption();
    if (forTables.isPresent() && format != TABLE && format != AMOUNTS) {
      throw new InputException(
          forTables.get()
              + " is for tables, and this file is in the format "
              + format.name()
              + "; leave it out, and state the rules in a "
              + GeneralProblem.NAME
              + " file or give a table");
    }
    List<Data.Struct> documents = format.parse(input, reading);
    if (documents.isEmpty()) {
      throw new InputException("the file holds no instance; give it one");
    }
    List<Loaded> loaded = new ArrayList<>();
    for (Data.Struct document : documents) {
      // A format that makes bins has given them the capacity already.
      Data.Struct whole =
          options.applyTo(document, format != JSON && document.get("bins").isPresent());
      // Each instance of a file has its own account of the graph.
      Reading own = documents.size() == 1 ? reading : reading.copy();
      Field root =
          Field.root(
              !reading.hasGraph() || format.readsGraphItself()
                  ? whole
                  : GraphReader.addTo(whole, own));
      Instance<?> instance =
          Scaler.read(options.decimals(), scaler -> Documents.read(root, scaler));
      String fallback =
          stem(input.file()) + (documents.size() == 1 ? "" : "#" + (loaded.size() + 1));
      loaded.add(own.loaded(input.file(), instance.header().name().orElse(fallback), instance));
    }
    return loaded;
  }

  private static String stem(String file) {
    if (file.equals(TextFiles.STANDARD_INPUT)) {
      return "stdin";
    }
    Path path = Path.of(file).toAbsolutePath().normalize();
    String name = path.getFileName().toString();
    // Jooken's files all have one name, each in a folder named for the instance.
    if (name.equals("test.in") && path.getNameCount() > 1) {
      return path.getName(path.getNameCount() - 2).toString();
    }
    return name.replaceFirst("(?<=.)(\\.[A-Za-z]{1,5})?(\\.gz)?$", "");
  }
}
