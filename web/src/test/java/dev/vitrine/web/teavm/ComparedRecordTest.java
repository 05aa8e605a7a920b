package dev.vitrine.web.teavm;

import static com.tngtech.archunit.core.domain.JavaModifier.FINAL;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The engine's records compare as the JVM's do. */
class ComparedRecordTest {
  private record Sample(double number, String text, int[] array) {}

  private static class Compared extends ComparedRecord {
    private final Sample sample;

    Compared(Sample sample) {
      this.sample = sample;
    }

    @Override
    protected Object[] components() {
      return new Object[] {sample.number(), sample.text(), sample.array()};
    }
  }

  @Test
  void equalityAndHashesAgreeWithARealRecord() {
    List<Sample> samples = new ArrayList<>();
    List<int[]> arrays = List.of(new int[] {1}, new int[] {1});
    for (double number : new double[] {0.0, -0.0, Double.NaN}) {
      for (String text : new String[] {null, "a", "A"}) {
        arrays.forEach(array -> samples.add(new Sample(number, text, array)));
      }
    }
    for (Sample one : samples) {
      assertThat(new Compared(one)).hasSameHashCodeAs(new Compared(one));
      for (Sample other : samples) {
        assertThat(new Compared(one).equals(new Compared(other))).isEqualTo(one.equals(other));
      }
    }
  }

  @Test
  void aRecordOfAnotherClassIsNeverEqual() {
    Sample sample = new Sample(1, "a", null);
    assertThat(new Compared(sample)).isNotEqualTo(new Compared(sample) {}).isNotEqualTo(null);
  }

  /**
   * RecordTransformer replaces the final ones. The compiler's own call nothing and read no field.
   */
  @Test
  void noRecordDeclaresAFinalComparisonOfItsOwn() {
    List<JavaMethod> replaced =
        new ClassFileImporter()
            .importPackages("dev.vitrine").stream()
                .filter(JavaClass::isRecord)
                .flatMap(type -> type.getMethods().stream())
                .filter(
                    method ->
                        List.of("equals", "hashCode").contains(method.getName())
                            && method.getModifiers().contains(FINAL))
                .toList();
    assertThat(replaced)
        .isNotEmpty()
        .allSatisfy(method -> assertThat(method.getAccessesFromSelf()).isEmpty());
  }
}
