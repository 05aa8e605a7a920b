// Draws a table: the shader's Fill() puts one value in each row, and each column has other inputs.

static int row;
static float4 cell;

void Put(float4 value) {
  if (row-- == 0) cell = value;
}

void Put3(float3 value) { Put(float4(value, 0)); }
void Put2(float2 value) { Put(float4(value, 0, 0)); }

// a has both signs, p lies between 0 and 1, and n holds integers of both signs, none of them 0.
void Fill(float4 a, float4 p, int4 n);

struct Corner {
  float4 position : SV_Position;
  float2 uv : TEXCOORD0;
};

Corner VS(float4 position : POSITION) {
  Corner corner = { position, position.xy * float2(0.5, -0.5) + 0.5 };
  return corner;
}

float4 PS(Corner corner) : SV_Target {
  int column = (int)(corner.uv.x * 8);
  row = (int)(corner.uv.y * 64);
  cell = 0;
  float4 a = float4(-2.3, 1.7, 0.45, -0.6) + column * float4(0.71, -0.53, 0.29, 0.37);
  float4 p = float4(0.11, 0.83, 0.37, 0.59) + column * float4(0.1, -0.09, 0.07, -0.05);
  Fill(a, p, int4(-7, 5, 13, -29) + column * int4(2, -2, 3, 7));
  // More values than rows would go unseen, so that is drawn as something that no test accepts.
  return row + 64 < (int)(corner.uv.y * 64) ? asfloat(0x7FC00000u) : cell;
}
