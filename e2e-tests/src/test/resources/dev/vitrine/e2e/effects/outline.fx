// The first pass marks the stencil. The second, twice the size and in front of it, draws only round the mark.
[Lighting Off]
[StencilReference 5]

[Begin_Pass:Default]
[Hooks Surface=Keep]
[StencilPassOperation Replace]
void Keep(inout Surface surface) {}
[End_Pass]

[Begin_Pass:Outline]
[Hooks Vertex=Grow Color=Ink]
[StencilFunction NotEqual]
[DepthStencil None]
void Grow(inout Vertex vertex) { vertex.Position *= 2; }
void Ink(Surface surface, inout float4 color) { color.rgb = float3(0, 0, 1); }
[End_Pass]
