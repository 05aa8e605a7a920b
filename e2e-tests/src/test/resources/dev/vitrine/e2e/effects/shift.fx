[Begin_ResourceLayout]
float3 Shift;
float3 Filter; [Default(1)]
float CutAt; [Default(100)]
[End_ResourceLayout]

[Begin_Pass:Default]
[Hooks Vertex=Move Surface=Tint]
void Move(inout Vertex vertex) {
  vertex.Position += Shift;
  vertex.Custom.rgb = Filter;
}

void Tint(inout Surface surface) {
  clip(CutAt - surface.Position.x);
  surface.BaseColor *= surface.Custom.rgb;
}
[End_Pass]
