// The quad is slanted, so only what is linear on the screen agrees with the pixel's own position.
// As in checks.hlsli, red is the line of a failure and green the number of checks.

struct Between {
  float4 position : SV_Position;
  noperspective float across : ACROSS;
  centroid float w : W;
  float2x3 matrix23 : MATRIX;
  bool yes : YES;
  int count : COUNT;
  nointerpolation float corner : CORNER;
};

Between VS(float4 corner : POSITION) {
  float w = 2 + corner.x;
  Between between = { float4(corner.xy, 0.25, 1) * w, corner.x * 4 + 4, w, 1, 2, 3, 4, 5, 6, true, -16777217, corner.x };
  return between;
}

#define CHECK(actual, expected) result = float2(all(abs((actual) - (expected)) < 1e-2) ? result.x : __LINE__, result.y + 1)

float2 PS(Between between) : SV_Target {
  float2 result = 0;
  CHECK(between.across, between.position.x);
  CHECK(between.position.w, between.w);
  CHECK(between.position.z, 0.25);
  CHECK(between.matrix23, float2x3(1, 2, 3, 4, 5, 6));
  CHECK(between.yes, 1);
  CHECK(between.count + 16777216, -1);
  CHECK(abs(between.corner), 1);
  return result;
}
