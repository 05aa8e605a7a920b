// A slanted quad that the near plane cuts, and the values that pass between its stages.

struct Surface {
  float2 uv : TEXCOORD0;
  float3 rows[2] : TEXCOORD1;
  float constant : CONSTANT;
  float kind : KIND;
};

void VS(float4 corner : POSITION, uint instance : SV_InstanceID, out float4 position : SV_Position, out Surface surface) {
  float w = 2 + corner.x * 0.5 + corner.y * 0.25;
  position = float4(corner.xy, 0.3 + corner.y * 0.4, 1) * w;
  surface.uv = corner.xy;
  surface.rows[0] = corner.xyx + 1;
  surface.rows[1] = corner.yxy * 3;
  surface.constant = 5 + instance;
  surface.kind = -3;
}

float4 PS(float4 position : SV_Position, Surface surface, bool front : SV_IsFrontFace) : SV_Target {
  // Each varies along one axis only, since a GPU may take a slope from either row or column of a quad.
  float2 squares = position.xy * position.xy;
  float4 slopes = float4(ddx(squares.x), ddy(squares.y), fwidth(squares));
  clip(0.8 - surface.uv.y);
  switch ((int)position.x) {
    case 0: return position;
    case 1: return float4(surface.uv, surface.constant, surface.kind);
    case 2: return float4(surface.rows[0], front);
    case 3: return float4(surface.rows[1], 0);
    case 4: discard; break;
    case 5: return slopes;
  }
  return position.wzyx;
}
