package org.gas4j.io;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Brings text in any encoding to UTF-8, on whose bytes the scanner works. */
final class Encodings {
  /** The bytes that are enough to tell a file's kind and encoding. */
  static final int HEAD = 512;

  private static final String[] MARKED = {"UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE"};
  private static final byte[][] MARKS = {
    {-17, -69, -65}, {-1, -2, 0, 0}, {0, 0, -2, -1}, {-1, -2}, {-2, -1}
  };

  private Encodings() {}

  /** Puts bytes back in front of a stream, which is never closed. */
  static InputStream join(byte[] head, InputStream rest) {
    return new SequenceInputStream(
        new ByteArrayInputStream(head),
        new FilterInputStream(rest) {
          @Override
          public void close() {}
        });
  }

  static InputStream toUtf8(byte[] head, InputStream rest, Reading reading) {
    for (int i = 0; i < MARKS.length; i++) {
      int length = MARKS[i].length;
      if (head.length >= length && Arrays.equals(head, 0, length, MARKS[i], 0, length)) {
        InputStream text = join(Arrays.copyOfRange(head, length, head.length), rest);
        return i == 0 ? text : new Recoder(text, Charset.forName(MARKED[i]), reading);
      }
    }
    Charset charset = reading.options.encoding == null ? wide(head) : reading.options.encoding;
    return charset == null ? join(head, rest) : new Recoder(join(head, rest), charset, reading);
  }

  /** In UTF-16, every other byte of digits and delimiters is zero. */
  private static @Nullable Charset wide(byte[] head) {
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) <= head.length / 4) {
      return null;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  /** Decodes a cell as UTF-8 or, if it is not that, as the commonest code page. */
  static String decode(byte[] bytes, int from, int to, Reading reading) {
    String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
    if (text.indexOf(0xFFFD) < 0) {
      return text;
    }
    byte[] again = text.getBytes(StandardCharsets.UTF_8);
    if (Arrays.equals(again, 0, again.length, bytes, from, to)) {
      return text;
    }
    reading.warn(
        "this is not UTF-8, so it is read as windows-1252; if names look wrong, give --encoding");
    return new String(bytes, from, to - from, Charset.forName("windows-1252"));
  }

  private static final class Recoder extends InputStream {
    private final Reader in;
    private final Charset charset;
    private final Reading reading;
    private final char[] chars = new char[1 << 13];
    private InputStream ready = InputStream.nullInputStream();

    Recoder(InputStream bytes, Charset charset, Reading reading) {
      in = new InputStreamReader(bytes, charset.newDecoder());
      this.charset = charset;
      this.reading = reading;
    }

    @Override
    public int read() throws IOException {
      return fill() ? ready.read() : -1;
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
      return fill() ? ready.read(into, from, length) : -1;
    }

    private boolean fill() throws IOException {
      if (ready.available() > 0) {
        return true;
      }
      try {
        int count = in.read(chars, 0, chars.length - 1);
        if (count < 0) {
          return false;
        }
        if (Character.isHighSurrogate(chars[count - 1])) {
          chars[count++] = (char) in.read();
        }
        String text = new String(chars, 0, count);
        ready = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
        return true;
      } catch (CharacterCodingException e) {
        throw reading.error("this is not valid " + charset + "; give its --encoding");
      }
    }
  }
}
