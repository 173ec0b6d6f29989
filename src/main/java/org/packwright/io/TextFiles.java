package org.packwright.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.packwright.core.InputException;
import org.packwright.io.table.Workbook;

/**
 * The one place where bytes become text: compression, workbooks, byte-order marks and encodings end
 * here.
 */
public final class TextFiles {
  /** The name of standard input. */
  public static final String STANDARD_INPUT = "-";

  static final long MAX_BYTES = 512L << 20;

  private TextFiles() {}

  /** The text of a file, or of standard input for "-". */
  public static String read(String file) {
    byte[] bytes = bytes(file);
    return startsWith(bytes, 'P', 'K', 3, 4)
        ? Workbook.toCsv(bytes, TextFiles::checkSize)
        : decode(bytes);
  }

  static byte[] bytes(String file) {
    try {
      if (file.equals(STANDARD_INPUT)) {
        return unpack(bounded(System.in));
      }
      Path path = path(file);
      if (Files.isDirectory(path)) {
        throw new InputException("this is a folder; name a file in it");
      }
      if (Files.isRegularFile(path)) {
        checkSize(Files.size(path));
        return unpack(Files.readAllBytes(path));
      }
      try (InputStream pipe = Files.newInputStream(path)) {
        return unpack(bounded(pipe));
      }
    } catch (IOException failure) {
      throw new InputException("cannot read it: " + reason(failure), failure);
    }
  }

  public static Path path(String file) {
    try {
      return Path.of(file);
    } catch (InvalidPathException illegal) {
      throw new InputException(
          "this is no usable file name ("
              + illegal.getReason()
              + "); rename the file, or use a UTF-8 locale",
          illegal);
    }
  }

  /** Why a file operation failed, with the remedy. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder; check the path";
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied; check the file's and the folder's permissions";
    } else if (failure instanceof FileSystemException system && system.getReason() != null) {
      return system.getReason();
    }
    return String.valueOf(failure.getMessage());
  }

  private static byte[] bounded(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes((int) MAX_BYTES + 1);
    checkSize(bytes.length);
    return bytes;
  }

  static void checkSize(long size) {
    if (size > MAX_BYTES) {
      throw new InputException(
          "the content is larger than the limit of "
              + (MAX_BYTES >> 20)
              + " MB; split it into smaller files");
    }
  }

  private static byte[] unpack(byte[] bytes) {
    if (!startsWith(bytes, 0x1F, 0x8B)) {
      return bytes;
    }
    // Measured first and kept only then, so that refusing a huge one takes no memory.
    try (InputStream measured = new GZIPInputStream(new ByteArrayInputStream(bytes), 1 << 16);
        InputStream kept = new GZIPInputStream(new ByteArrayInputStream(bytes), 1 << 16)) {
      byte[] content = new byte[(int) measure(measured)];
      kept.readNBytes(content, 0, content.length);
      return content;
    } catch (IOException broken) {
      throw new InputException(
          "the gzip data is damaged (" + broken.getMessage() + "); compress the file again",
          broken);
    }
  }

  /** The length of the stream, refused as soon as it passes the limit. */
  private static long measure(InputStream in) throws IOException {
    byte[] buffer = new byte[1 << 16];
    long size = 0;
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      size += count;
      checkSize(size);
    }
    return size;
  }

  static String decode(byte[] bytes) {
    String text;
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      text = new String(bytes, Charset.forName("UTF-32"));
    } else if (startsWith(bytes, 0xFF, 0xFE)
        || (bytes.length > 1 && bytes[0] != 0 && bytes[1] == 0)) {
      text = new String(bytes, java.nio.charset.StandardCharsets.UTF_16LE);
    } else if (startsWith(bytes, 0xFE, 0xFF) || startsWith(bytes, 0)) {
      text = new String(bytes, java.nio.charset.StandardCharsets.UTF_16BE);
    } else {
      text = utf8OrWindows(bytes);
    }
    int start = 0;
    while (text.startsWith("\uFEFF", start)) {
      start++;
    }
    // Old DOS tools end a file with Ctrl-Z.
    return text.substring(start, text.endsWith("\u001A") ? text.length() - 1 : text.length());
  }

  private static String utf8OrWindows(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    boolean isUtf8 =
        text.indexOf('\uFFFD') < 0
            || startsWith(bytes, 0xEF, 0xBB, 0xBF)
            || Arrays.equals(text.getBytes(UTF_8), bytes);
    return isUtf8 ? text : new String(bytes, Charset.forName("windows-1252"));
  }

  static boolean startsWith(byte[] bytes, int... prefix) {
    return bytes.length >= prefix.length
        && IntStream.range(0, prefix.length).allMatch(i -> (bytes[i] & 0xFF) == prefix[i]);
  }
}
