[Begin_ResourceLayout]
float Time; [Time]
[End_ResourceLayout]

[Begin_Pass:Default]
[Hooks Color=Turn]
void Turn(Surface surface, inout float4 color) { color.rgb = float3(0, 0, Time > 0.05); }
[End_Pass]
