Texture2D Day, Night;
Texture2D<uint> Ids;
Texture2DArray<float> Cascades;
TextureCube<float> Around;
SamplerState Smooth, Sharp;
SamplerComparisonState Nearer;
sampler2D Old;
samplerCUBE OldSky;

float4 Read(Texture2D image, SamplerState how, float2 uv) {
  float2 size;
  float levels;
  image.GetDimensions(0, size.x, size.y, levels);
  return image.Sample(how, uv + 0.5 / size);
}

float4 VS(float4 position : POSITION, out float4 uv : TEXCOORD) : SV_Position {
  uv = tex2Dlod(Old, position) + Ids[position.xy];
  return position;
}

float4 PS(float4 uv : TEXCOORD) : SV_Target {
  Texture2D dark = Night;
  float lit = Cascades.SampleCmp(Nearer, uv.xyz, uv.w, int2(1, 0)) * Around.SampleCmpLevelZero(Nearer, uv.xyz, uv.w);
  float4 old = tex2D(Old, uv) + tex2Dproj(Old, uv) + texCUBEbias(OldSky, uv * 2);
  return lerp(Read(dark, Sharp, uv), Read(Day, Smooth, uv), lit) + old;
}
