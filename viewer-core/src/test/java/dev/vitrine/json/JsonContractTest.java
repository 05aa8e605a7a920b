package dev.vitrine.json;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.async.Task;
import dev.vitrine.gltf.TestImporter;
import dev.vitrine.samples.JsonContract;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class JsonContractTest {
  @ParameterizedTest
  @MethodSource("dev.vitrine.samples.JsonContract#cases")
  void jacksonKeepsTheContract(JsonContract example) {
    Task<String> outcome =
        new TestImporter()
            .start(example.file())
            .map(asset -> asset.clips().get(0).name())
            .recover(failure -> Task.of(failure.problem().code().id()));
    assertThat(outcome.result()).isEqualTo(example.outcome());
  }
}
