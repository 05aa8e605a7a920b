package dev.vitrine.hlsl;

import static dev.vitrine.hlsl.Programs.PIXEL;
import static dev.vitrine.hlsl.Programs.VERTEX;
import static dev.vitrine.hlsl.Programs.errorOf;
import static dev.vitrine.hlsl.Programs.expectError;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.hlsl.source.HlslException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, § stands just before the place of the error. */
class ErrorsTest {
  private static final String GLOBALS =
      """
      struct S { float x; };
      float4 u; Texture2D t; TextureCube cube; SamplerState s;
      void Out(out float3 o) { o = 0; }
      void Two(int a, float b) {}
      void Two(float a, int b) {}
      """;

  @Test
  void givesTheFileLineColumnAndSourceLine() {
    HlslException error =
        errorOf(() -> Programs.compile("#define BAD oops\r\nvoid f() {\r\n\tfloat x = BAD;\r\n}"));

    assertThat(error).hasMessage("test.hlsl:3:12: There is no variable named 'oops'.");
    assertThat(error.position().sourceLine()).isEqualTo("\tfloat x = BAD;");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      float x = 1 §float y;                   => Expected ';', not 'float'
      float x = §;                            => Expected an expression
      float x = §1.0q;                        => not a number
      int x = §4294967296;                    => does not fit in 32 bits
      §vec3 x;                                => no type named 'vec3'
      §mix(1, 2, 3);                          => no function named 'mix'
      float x; int §x;                        => declared twice
      float4 §x = v;                          => Cannot convert float3 to float4
      §float4(v, v);                          => needs 4 numbers and is given 6
      §float3(1);                             => write (float3)x
      float a[2] = §{ 1, 2, 3 };              => needs 2 numbers and is given 3
      float a[§i];                            => must be made of literals
      float a§[];                             => needs a length
      float a[2]; a§[1 + 1];                  => index 2 is outside float[2]
      v.§w;                                   => float3 has no member 'w'
      v.§xg;                                  => no member 'xg'
      m.§_m03;                                => no member '_m03'
      v.xx §= 1;                              => names a component twice
      m._11_22[i] §= 1;                       => only at a constant index
      u.x §= 1;                               => is a uniform
      const int c = 1; c§++;                  => is const
      (v + v) §= 1;                           => Only a variable
      v §* m;                                 => use mul()
      v §& 1;                                 => takes integers
      i §/ 0;                                 => by zero
      if (§v) {}                              => Use any() or all()
      S a; a §+ 1;                            => not S
      §(S[2])(S)0;                            => Cannot convert S to S[2]
      §Out(u.xyz);                            => is a uniform
      §Out(1, 2);                             => (int, int) does not fit Out(out float3)
      §Two(1, 1);                             => equally
      §lerp(1, 2);                            => lerp takes 3 arguments, not 2
      §determinant(v);                        => a square matrix
      t.§Sample(u.xy, u.xy);                  => takes a SamplerState first
      t.§Sample(s, u.xy, i);                  => texel offset must be made of literals
      t.§Sample(s, u.xy, 8);                  => from -8 to 7
      cube.§Load(0);                          => cannot be read with Load
      §tex2D(t, u.xy);                        => takes a sampler2D
      §break;                                 => belongs in a loop
      switch (i) { case 1: §case 2 - 1: ; }   => already has a case 1
      §return 1;                              => declared to return void
      §f(v, m, i);                            => cannot recurse
      """)
  void locatesMistakesInAFunction(String body, String words) {
    expectError(
        GLOBALS + "void f(float3 v, float3x3 m, int i) { " + body + " }", words, Programs::compile);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      float §f(int i) { if (i) return 1; }                                => Not every path
      float §f(int i) { switch (i) { case 0: return 1; } }                => Not every path
      float §f(int i) { for (;;) { if (i) break; return 1; } }            => Not every path
      void a(); void b() { a(); } void a() { §b(); }                      => 'b' comes to call itself
      void a(); void b() { §a(); }                                        => has no body
      void a() {} void §a() {}                                            => declared twice
      void a(int x = 1, int §y) {}                                        => needs one too
      void a() §{                                                         => has no '}'
      float a; float §b = a;                                              => is a uniform
      struct S { Texture2D t; }; S all[§2];                               => which has textures or samplers in it
      struct S { Texture2D t; }; Texture2D a; static S s = §{ a, a };     => holds 1 textures and samplers and is given 2
      struct S { Texture2D t; }; Texture2D a, b; void f(bool c) { S s = { a }; if (c) s.t §= b; } => only while the shader runs
      struct S { Texture2D t; }; S a, b; S f(bool c) { if (c) return a; §return b; } => only while the shader runs
      struct S { float f(int i) { return i; } }; float g(S s) { return s.§f(); } => () does not fit S::f(int)
      struct S { float x; }; float g(S s) { return s.§f(); }              => S has no method 'f'
      struct S { float f() { return §f(); } };                            => cannot recurse
      void f() { struct §S { void g() {} }; }                             => outside functions
      namespace N { float x; } float f() { return §x; }                   => no variable named 'x'
      namespace N §{ float x;                                             => has no '}'
      cbuffer B { float3 §a : packoffset(c0.z); }                         => cross into the next register
      float4 a[§4097];                                                    => at most 16384 numbers
      [§numthreads(8, 8, 1)] void CS() {}                                 => no compute shaders
      §groupshared float x;                                               => no compute shaders
      [§maxvertexcount(3)] void GS() {}                                   => no geometry shaders
      void GS(§triangle float4 p[3]) {}                                   => no geometry shaders
      [§domain("tri")] void DS() {}                                       => no tessellation
      §RWTexture2D<float4> image;                                         => RWTexture2D is not supported
      StructuredBuffer<float4> items; float4 f() { return §items[0]; }    => no structured
      Texture2D t; SamplerState s; void f() { t.§Gather(s, 0); }          => Gather is not supported
      """)
  void locatesMistakesInDeclarations(String source, String words) {
    expectError(source, words, Programs::compile);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      §float x;                                                           => no function named 'VS'
      float4 VS(float4 §p) : SV_Position { return p; }                    => needs a semantic
      float3 §VS() : SV_Position { return 0; }                            => must write a float4
      float4 VS(float a : A, float §b : A0) : SV_Position { return 0; }   => A0 is used twice
      void f() { §discard; } float4 VS() : SV_Position { f(); return 0; } => only in a pixel shader
      float4 VS() : SV_Position { return §ddx(1); }                       => only in a pixel shader
      float4 §f() {} float4 VS() : SV_Position { return f(); }            => Not every path
      struct S { sampler2D t; }; float4 VS() : SV_Position { S s; §return tex2Dlod(s.t, 0); } => 's.t' is used here, but has not been given
      sampler s; float4 VS() : SV_Position { §return tex2Dlod(s, 0) + texCUBElod(s, 0); } => is a sampler2D elsewhere
      sampler2D t; float4 VS() : SV_Position { return §tex2D(t, 0); }     => SampleLevel
      """)
  void locatesMistakesInTheVertexShader(String source, String words) {
    expectError(source + PIXEL, words, Programs::pass);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      float4 PS(float §a : TEXCOORD3) : SV_Target { return a; }           => TEXCOORD3, which the vertex shader does not write
      float4 PS(uint §a : SV_PrimitiveID) : SV_Target { return a; }       => SV_PRIMITIVEID is not supported
      float4 §PS() : SV_Target1 { return 0; }                             => not SV_TARGET1
      """)
  void locatesMistakesInThePixelShader(String source, String words) {
    expectError(VERTEX + source, words, Programs::pass);
  }
}
