package org.packwright.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import org.packwright.core.InputException;
import org.packwright.core.Internal;

/** A file that is written beside its target and takes its place whole, or not at all. */
@Internal
public final class AtomicFile implements AutoCloseable {
  /** Writes a file's content. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Writes a file's text. */
  public interface TextContent {
    void writeTo(Writer out) throws IOException;
  }

  public static Content inUtf8(TextContent text) {
    return out -> {
      Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
      text.writeTo(writer);
      writer.flush();
    };
  }

  private final Path target;
  private final Path draft;
  private final FileChannel channel;

  private AtomicFile(Path given) throws IOException {
    if (Files.isDirectory(given)) {
      throw new FileSystemException(given.toString(), null, "it is a folder; name a file");
    }
    // A device or a pipe cannot be replaced, and a link keeps pointing to the new content.
    boolean special = Files.exists(given) && !Files.isRegularFile(given);
    target = Files.isRegularFile(given) ? given.toRealPath() : given.toAbsolutePath();
    draft =
        special
            ? target
            : target.resolveSibling(".packwright-" + java.util.UUID.randomUUID() + ".tmp");
    channel =
        FileChannel.open(
            draft,
            StandardOpenOption.WRITE,
            special ? StandardOpenOption.APPEND : StandardOpenOption.CREATE_NEW);
  }

  /** Opens the draft at once, so that a bad path is known before any long work. */
  public static AtomicFile open(Path target) {
    try {
      return new AtomicFile(target);
    } catch (IOException failure) {
      throw cannotWrite(target, failure);
    }
  }

  public static void write(Path target, Content content) {
    try (AtomicFile file = open(target)) {
      file.append(content);
      file.commit();
    }
  }

  public static void writeText(Path target, TextContent content) {
    write(target, inUtf8(content));
  }

  public void append(Content content) {
    try {
      OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
      content.writeTo(out);
      out.flush();
    } catch (IOException failure) {
      throw cannotWrite(target, failure);
    }
  }

  public void commit() {
    try {
      if (!draft.equals(target)) {
        channel.force(false);
        channel.close();
        PosixFileAttributeView view =
            Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        if (view != null && Files.exists(target)) {
          view.setPermissions(Files.getPosixFilePermissions(target));
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException failure) {
      throw cannotWrite(target, failure);
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
      if (!draft.equals(target)) {
        Files.deleteIfExists(draft);
      }
    } catch (IOException failure) {
      throw cannotWrite(target, failure);
    }
  }

  private static InputException cannotWrite(Path target, IOException failure) {
    return new InputException("cannot write it: " + TextFiles.reason(failure), failure)
        .in(target.toString());
  }
}
