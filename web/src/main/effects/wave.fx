// Wave: a ripple runs up the model and sways it. The model keeps its own textures and light.

[Begin_ResourceLayout]
[Directives:Direction SIDEWAYS OUTWARDS]

cbuffer Engine {
  float Time;         [Time]
  float3 ModelCenter; [ModelCenter]
  float ModelRadius;  [ModelRadius]
};

cbuffer Parameters {
  float Amplitude; [Default(0.06)] [Range(0, 0.2)]
  float Waves;     [Default(3)] [Range(0.5, 12)]
  float Speed;     [Default(0.5)] [Range(-3, 3)]
};
[End_ResourceLayout]

[Begin_Pass:Default]
[Hooks Vertex=Sway]
[Reach 0.2]

static const float PI = 3.14159265;

void Sway(inout Vertex vertex) {
  // Lengths are in radii of the model, so the wave suits a ring and a cathedral alike.
  float3 across = PI * Waves * normalize(float3(0, 2, 1));
  float phase = dot(vertex.Position - ModelCenter, across) / ModelRadius - 2 * PI * Speed * Time;
#if OUTWARDS
  float3 direction = vertex.Normal;
#else
  float3 direction = float3(1, 0, 0);
#endif
  vertex.Position += direction * Amplitude * ModelRadius * sin(phase);

  // The normal leans against the slope of the wave.
  vertex.Normal -= across * Amplitude * cos(phase) * dot(direction, vertex.Normal);
}
[End_Pass]
