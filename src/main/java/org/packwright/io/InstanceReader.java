package org.packwright.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.packwright.core.InputException;
import org.packwright.core.Instance;
import org.packwright.core.Text;
import org.packwright.core.data.Data;
import org.packwright.core.data.Field;
import org.packwright.core.data.Line;
import org.packwright.core.data.Lines;
import org.packwright.core.data.Scaler;
import org.packwright.problem.Documents;

/** Reads instances from a file in any format, told from its content. */
public final class InstanceReader {
  private static final int HEAD_LINES = 200;
  private static final InstanceFormat TABLE = new TableFormat();
  private static final List<InstanceFormat> FORMATS =
      List.of(
          new JsonFormat(),
          new PisingerFormat(),
          new PisingerCsvFormat(),
          new JookenFormat(),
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
    return read(file, options, true);
  }

  /** The same, but none for a file that is in no known format, as some in a folder are. */
  public static List<Loaded> readIfKnown(String file, ReadOptions options) {
    return read(file, options, file.matches("(?is).*\\.jsonl?"));
  }

  private static List<Loaded> read(String file, ReadOptions options, boolean insist) {
    try {
      return parse(TextFiles.read(file), file, options, insist);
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

  /** The instances of a text. */
  public static List<Instance<?>> parse(String text, ReadOptions options) {
    return parse(text, TextFiles.STANDARD_INPUT, options, true).stream()
        .<Instance<?>>map(Loaded::instance)
        .toList();
  }

  private static List<Loaded> parse(String text, String file, ReadOptions options, boolean insist) {
    List<Line> head = Lines.head(text, HEAD_LINES);
    Optional<InstanceFormat> detected =
        head.isEmpty()
            ? Optional.empty()
            : FORMATS.stream().filter(format -> format.recognises(head)).findFirst();
    // A folder's tables are instances only if the options say of what.
    if (!insist
        && (detected.isEmpty() || (detected.get().equals(TABLE) && options.problem().isEmpty()))) {
      return List.of();
    }
    if (head.isEmpty()) {
      throw new InputException("the file is empty; give it an instance");
    }
    InstanceFormat format =
        options
            .format()
            .map(InstanceReader::format)
            .or(() -> detected)
            .or(
                () ->
                    Optional.of(TABLE)
                        .filter(
                            table ->
                                options.column("weight").isPresent()
                                    || file.matches("(?is).*\\.(csv|tsv|xlsx)(\\.gz)?")))
            .orElseThrow(
                () ->
                    head.get(0)
                        .expected(
                            "the start of a known format ("
                                + String.join(", ", formatNames())
                                + "); if it is one of them, name it with --input-format"));
    List<Data.Struct> documents = format.parse(text, options);
    if (documents.isEmpty()) {
      throw new InputException("the file holds no instance; give it one");
    }
    List<Loaded> loaded = new ArrayList<>();
    for (Data.Struct document : documents) {
      Data.Struct whole = document.withAll(options.overrides());
      Field root =
          Field.root(
              options.graph().isEmpty() || format.readsGraphItself()
                  ? whole
                  : GraphReader.addTo(whole, options));
      Instance<?> instance =
          Scaler.read(options.decimals(), scaler -> Documents.read(root, scaler));
      String fallback = stem(file) + (documents.size() == 1 ? "" : "#" + (loaded.size() + 1));
      loaded.add(new Loaded(file, instance.header().name().orElse(fallback), instance));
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
