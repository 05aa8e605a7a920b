#include "trace/tables.glsl"

#ifdef EMITTERS
// See EmitterList.java. A point is picked with a density, by area, of its material's weight over the total. A total of zero lists none.
layout(std140) uniform Emitters {
  float EmitterTotal;
  int EmitterSlot;
  int EmitterCount;
};

uvec4 emitterAt(int index) { return texelFetch(Nodes, texelAt(4 * EmitterSlot + index), 0); }

Hit pickEmitter(float choice, vec2 point) {
  int low = 0;
  int high = EmitterCount - 1;
  while (low < high) {
    int middle = (low + high) >> 1;
    if (choice < uintBitsToFloat(emitterAt(middle).x)) high = middle;
    else low = middle + 1;
  }
  ivec4 emitter = ivec4(emitterAt(low));
  return Hit(0.0, sqrt(point.x) * vec2(1.0 - point.y, point.y), emitter.y, emitter.z, emitter.w, true);
}
#endif
