package dev.vitrine.bytes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class JoinedBytesTest {
  @Test
  void everyRangeReadsAsItWouldFromOneArray() {
    byte[] all = {1, 2, 3, 4, 5, 6};
    Bytes whole = Bytes.of(all);
    Bytes joined =
        Bytes.join(
            List.of(whole.slice(0, 2), whole.slice(2, 0), whole.slice(2, 1), whole.slice(3, 3)));
    for (int from = 0; from <= all.length; from++) {
      for (int to = from; to <= all.length; to++) {
        assertThat(joined.slice(from, to - from).toArray())
            .isEqualTo(Arrays.copyOfRange(all, from, to));
      }
    }
  }
}
