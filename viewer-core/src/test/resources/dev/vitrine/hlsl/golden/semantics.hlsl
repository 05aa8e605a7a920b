struct Outputs {
  float4 position : SV_Position;
  noperspective float2 screen : TEXCOORD0;
  row_major float2x3 basis : TEXCOORD1;
  uint id : ID;
  float plane : SV_ClipDistance0;
  float3 unread : COLOR;
};

void VS(float4 position : POSITION, uint vertex : SV_VertexID, out Outputs outputs) {
  outputs = (Outputs)vertex;
  outputs.position = position;
}

float PS(float4 position : SV_Position, uint id : ID, row_major float2x3 basis : TEXCOORD1,
    noperspective float across : TEXCOORD0, bool front : SV_IsFrontFace, out float depth : SV_Depth) : SV_Target {
  depth = position.z;
  switch (id) {
    case 0: discard;
    default:
  }
  return front ? ddy(across) : basis._23;
}
