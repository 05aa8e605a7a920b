package dev.vitrine.hlsl;

import static dev.vitrine.hlsl.Programs.VERTEX;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.vitrine.hlsl.output.Texture;
import dev.vitrine.hlsl.output.Uniform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which texture and sampler each read comes to, by whatever way they travel. */
class ResourcesTest {
  private static final String GLOBALS =
      """
      Texture2D A, B; SamplerState S, T;
      struct Pair {
        float scale; Texture2D image; SamplerState state;
        void Set(Texture2D given) { image = given; state = T; }
        float4 Read() { return image.Sample(state, scale); }
      };
      struct Both { Pair first, second; };
      Pair Make(Texture2D image) { Pair made = { 1, image, S }; return made; }
      void Fill(out Pair pair) { pair = Make(B); }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      Pair p = { 1, A, S }; return p.Read();                                             => A+S
      Pair p = (Pair)0; p.image = B; p.state = S; return p.Read();                       => B+S
      Pair p; p.Set(A); float4 a = p.Read(); p.Set(B); return a + p.Read();              => A+T B+T
      Pair p = Make(A), q = p; q.image = B; return p.Read();                             => A+S
      Pair p; Fill(p); return p.image.Sample(T, 0);                                      => B+T
      Both b = { Make(A), 2, B, T }; b.first.state = T; return b.first.Read();           => A+T
      Both b = { Make(A), 2, B, T }; return b.second.Read() + Make(A).Read();            => B+T A+S
      return Global.second.Read();                                                       => Global.second.image+Global.second.state
      return Fixed.Read();                                                               => B+S
      return tex2D(Plain, 0);                                                            => Plain+Plain
      return Old(Plain) + A.Sample(Plain, 0);                                            => Plain+Plain A+Plain
      """)
  void readsReachTheirGlobals(String body, String pairs) {
    String more =
        "Both Global; static const Pair Fixed = { 1, B, S }; sampler Plain; float4 Old(sampler2D s) { return tex2D(s, 0); }";
    assertThat(
            Programs.pass(GLOBALS + more + VERTEX + "float4 PS() : SV_Target { " + body + " }")
                .pixel()
                .textures())
        .extracting(use -> use.texture().name() + "+" + use.sampler().name())
        .containsExactlyInAnyOrder(pairs.split(" "));
  }

  @Test
  void aConstantBufferOfAStructIsPackedAsAnyOther() {
    String source =
        """
        struct Values { float a; float2 b; };
        ConstantBuffer<Values> Given : REGISTER(B1);
        cbuffer Old : Register(b2) { float c : PackOffset(C2.Y); }
        namespace Outer { namespace Inner { float d; } }
        """;
    assertThat(Programs.compile(source).uniforms())
        .extracting(Uniform::name, Uniform::buffer, Uniform::offset)
        .containsExactly(
            tuple("Given.a", "Given", 0),
            tuple("Given.b", "Given", 4),
            tuple("c", "Old", 36),
            tuple("Outer::Inner::d", "$Globals", 0));
  }

  @Test
  void theOldTypeOfTextureIsStillAGoodName() {
    assertThat(
            Programs.compile(
                    "texture Map; float f(float2 texture) { return (texture[0]) * (texture).y; }")
                .textures())
        .extracting(Texture::name)
        .containsExactly("Map");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void anyLineEndEndsACommentAndADirective(String end) {
    String source =
        String.join(end, "// one", "#define TWO \\", "  2", "float x = TWO; float y = z;");
    assertThat(Programs.errorOf(() -> Programs.compile(source)))
        .hasMessageStartingWith("test.hlsl:4:26: There is no variable named 'z'");
  }
}
