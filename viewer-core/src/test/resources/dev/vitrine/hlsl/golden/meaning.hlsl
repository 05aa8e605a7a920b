struct Light {
  float3 direction;
  bool on;
};

Light Lights[2];
int2x2 Grid;
float Table[2][2];
static const float Half = 1 / 2.0;
static float3 First = normalize(Lights[0].direction);

void Halve(inout float value) { value *= Half; }

float4 VS(float4 position : POSITION, float3x2 extra : EXTRA) : SV_Position {
  float2x2 input = (float2x2)extra * 2;
  input._11_22 = position.zw;
  return float4(mul(input, position.xy), Table[1][0], 1);
}

float3 PS() : SV_Target {
  int count = Grid[1].x % 3;
  Halve(count);
  float3 __color = First > 0 && Lights[1].on ? fmod(First, 0.3) : round(First);
  for (int i = 0; i < count; ++i) __color.xy += sign(__color.z) << 1;
  return __color;
}
