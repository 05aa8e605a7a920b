[Begin_ResourceLayout]
vec3 Shift;
vec3 Filter; [Default(1)]
float CutAt; [Default(100)]
[End_ResourceLayout]

[Begin_Pass:Default]
[Language GLSL]
[Hooks Vertex=move Surface=shade]
void move(inout Vertex vertex) {
  vertex.Position += Shift;
  vertex.Custom.rgb = Filter;
}

// The engine has a function of this name too.
void shade(inout Surface surface) {
  if (surface.Position.x > CutAt) discard;
  surface.BaseColor *= surface.Custom.rgb;
}
[End_Pass]
