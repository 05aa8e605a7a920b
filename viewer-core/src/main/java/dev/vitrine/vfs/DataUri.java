package dev.vitrine.vfs;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Scheduler;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import java.util.Arrays;

/** Decodes one data URI, in slices. Its media type is ignored, since content tells more. */
final class DataUri {
  private static final int CHARACTERS_PER_STEP = 1 << 16;
  private static final byte SKIPPED = -1;
  private static final byte INVALID = -2;

  private final byte[] digits = new byte[128];
  private final String uri;
  private final boolean base64;
  private final byte[] bytes;
  private int next;
  private int length;
  private int bits;
  private int bitCount;

  private DataUri(String uri, int comma) {
    this.uri = uri;
    this.base64 = FilePaths.asciiLowerCase(uri.substring(0, comma)).trim().endsWith("base64");
    this.next = comma + 1;
    int characters = uri.length() - next;
    this.bytes = new byte[base64 ? characters / 4 * 3 + 2 : characters];
    Arrays.fill(digits, INVALID);
    for (int i = 0; i < 26; i++) {
      digits['A' + i] = (byte) i;
      digits['a' + i] = (byte) (26 + i);
      digits['0' + i % 10] = (byte) (52 + i % 10);
    }
    digits['+'] = digits['-'] = 62;
    digits['/'] = digits['_'] = 63;
    digits['='] = digits[' '] = digits['\t'] = digits['\r'] = digits['\n'] = SKIPPED;
  }

  static Task<Bytes> decode(String uri, Scheduler scheduler, Cancellation cancellation) {
    int comma = uri.indexOf(',');
    if (comma < 0) {
      return Task.failed(damaged("it has no comma before its data"));
    }
    DataUri decoder = new DataUri(uri, comma);
    return scheduler
        .forEach(uri.length() / CHARACTERS_PER_STEP + 1, cancellation, step -> decoder.step())
        .map(done -> Bytes.of(decoder.bytes).slice(0, decoder.length));
  }

  private void step() {
    int end = next + Math.min(CHARACTERS_PER_STEP, uri.length() - next);
    while (next < end) {
      int c = uri.charAt(next);
      if (base64 && c == '#') {
        // A fragment, such as the "#.hdr" that tells other viewers the format.
        next = uri.length();
        return;
      }
      int escaped = c == '%' ? Uris.escapeAt(uri, next) : -1;
      next += escaped < 0 ? 1 : 3;
      c = escaped < 0 ? c : escaped;
      if (base64) {
        addDigit(c < digits.length ? digits[c] : INVALID);
      } else {
        bytes[length++] = (byte) c;
      }
    }
  }

  private void addDigit(int digit) {
    if (digit >= 0) {
      bits = bits << 6 | digit;
      bitCount += 6;
      if (bitCount >= 8) {
        bitCount -= 8;
        bytes[length++] = (byte) (bits >> bitCount);
      }
    } else if (digit == INVALID) {
      throw damaged("character " + next + " is not Base64");
    }
  }

  private static Failure damaged(String why) {
    return new Failure(
        ProblemCode.BAD_URL, "A data URI is damaged: " + why + ". Export the model again.");
  }
}
