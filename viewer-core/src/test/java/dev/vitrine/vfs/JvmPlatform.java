package dev.vitrine.vfs;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;

/** The JDK's stand-ins for the browser's gzip and character tables. */
public final class JvmPlatform implements Decompressor, Unicode {
  long unpackedBytes;

  @Override
  public Task<Output> gunzip(List<Bytes> parts, int limit, Cancellation cancellation) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    parts.forEach(part -> packed.writeBytes(part.toArray()));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    boolean whole;
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed.toByteArray()))) {
      byte[] chunk = new byte[512];
      for (int count = in.read(chunk); count >= 0 && out.size() <= limit; count = in.read(chunk)) {
        out.write(chunk, 0, count);
      }
      whole = out.size() <= limit;
    } catch (IOException e) {
      whole = false;
    }
    unpackedBytes += out.size();
    return Task.of(
        new Output(Bytes.of(out.toByteArray()).slice(0, Math.min(limit, out.size())), whole));
  }

  @Override
  public String decode(byte[] bytes, String encoding) {
    try {
      return Charset.forName(encoding).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return null;
    }
  }

  @Override
  public String fold(String text) {
    return Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFC);
  }
}
