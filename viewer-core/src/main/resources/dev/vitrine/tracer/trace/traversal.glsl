#include "trace/tables.glsl"

const uint NODE_LINK = 0x80000000u;
const uint INSTANCE_LINK = 0x40000000u;
const uint LINK_TARGET = 0xffffffu;
const uint NO_LINK = 0xffffffffu;

// A queue holds the children of a node that are yet to be visited: two bits for each, the nearest lowest, under a single one.
const uint EMPTY_QUEUE = 1u;
const uint QUEUE_MASK = 511u;
const int QUEUE_BITS = 9;

#ifdef INSTANCES
const int STACK_SIZE = 2 * TREE_LEVELS;
#else
const int STACK_SIZE = TREE_LEVELS;
#endif

#ifdef FILTERED_HITS
// Whether a triangle is there for this ray. Candidates come in no order.
bool stopsRay(Hit candidate);
#endif

// A ray, with what all its tests share.
struct Probe {
  vec3 origin;
  vec3 slowness;
  mat3 shear; // To a space in which it is the Z axis, and Z is its distance.
  float facing; // The sign of an area in that space, where the ray meets a front.
};

Probe probeOf(vec3 origin, vec3 direction) {
  vec3 size = abs(direction);
  vec3 z = size.x >= size.y && size.x >= size.z ? vec3(1.0, 0.0, 0.0) : size.y >= size.z ? vec3(0.0, 1.0, 0.0) : vec3(0.0, 0.0, 1.0);
  vec3 x = z.zxy;
  vec3 y = z.yzx;
  float along = dot(direction, z);
  z /= along;
  vec3 slowness = mix(vec3(1.0), vec3(-1.0), lessThan(direction, vec3(0.0))) / max(size, 1e-18 * abs(along));
  return Probe(origin, slowness, mat3(x - dot(direction, x) * z, y - dot(direction, y) * z, z), -sign(along));
}

vec4 bytesOf(uint word) { return vec4(ivec4((uvec4(word) >> uvec4(0, 8, 16, 24)) & 255u)); }

// Tests a node's four boxes at once.
uint queueOf(int node, Probe probe, float reach) {
  uvec4 first = slotTexel(node, 0);
  uvec4 second = slotTexel(node, 1);
  uvec4 third = slotTexel(node, 2);
  vec3 start = (uintBitsToFloat(first.xyz) - probe.origin) * probe.slowness;
  vec3 stride = uintBitsToFloat(uvec3(first.w, second.xy)) * probe.slowness;
  uvec2 x = probe.slowness.x < 0.0 ? second.wz : second.zw;
  uvec2 y = probe.slowness.y < 0.0 ? third.yx : third.xy;
  uvec2 z = probe.slowness.z < 0.0 ? third.wz : third.zw;
  vec4 entry = max(max(start.x + stride.x * bytesOf(x.x), start.y + stride.y * bytesOf(y.x)), max(start.z + stride.z * bytesOf(z.x), 0.0));
  vec4 exit = min(min(start.x + stride.x * bytesOf(x.y), start.y + stride.y * bytesOf(y.y)), min(start.z + stride.z * bytesOf(z.y), reach));
  // Rounding must not shut a box that the ray only touches: see Ize, Robust BVH Ray Traversal.
  bvec4 met = lessThanEqual(entry, exit * 1.000001);

  // Floats that are not negative sort as their bits do, of which the last two can carry the child's number.
  uvec4 keys = floatBitsToUint(mix(vec4(3e38), entry, met)) & 0x7ffffffcu | uvec4(0, 1, 2, 3);
  uvec2 low = min(keys.xy, keys.zw);
  uvec2 high = max(keys.xy, keys.zw);
  uvec2 middle = uvec2(max(low.x, low.y), min(high.x, high.y));
  uvec4 order = uvec4(min(low.x, low.y), min(middle.x, middle.y), max(middle.x, middle.y), max(high.x, high.y)) & 3u;
  uint end = 1u << 2 * int(dot(vec4(met), vec4(1.0)));
  return end | (order.x | order.y << 2 | order.z << 4 | order.w << 6) & end - 1u;
}

// Woop, Benthin and Wald's watertight test. Two triangles work out the edge between them from the same two products;
// a GPU may round one and not the other, so a hair's breadth beyond an edge still counts.
bool meets(Probe probe, mat3 corners, inout Hit hit) {
  vec3 a = (corners[0] - probe.origin) * probe.shear;
  vec3 b = (corners[1] - probe.origin) * probe.shear;
  vec3 c = (corners[2] - probe.origin) * probe.shear;
  vec3 products = vec3(b.x * c.y, c.x * a.y, a.x * b.y);
  vec3 areas = products - vec3(b.y * c.x, c.y * a.x, a.y * b.x);
  float whole = areas.x + areas.y + areas.z;
  vec3 weights = areas / whole;
  float along = dot(weights, vec3(a.z, b.z, c.z));
  bool inside = all(greaterThanEqual(areas * sign(whole), -2e-7 * abs(products)));
  bool nearer = inside && whole != 0.0 && along > 0.0 && along < hit.distance;
  hit.distance = along;
  hit.weights = weights.yz;
  hit.front = whole * probe.facing > 0.0;
  return nearer;
}

// The nearest triangle within reach, from either side. With anyWillDo, the first that is found.
bool findHit(vec3 origin, vec3 direction, float reach, bool anyWillDo, out Hit hit) {
  hit = Hit(reach, vec2(0.0), -1, 0, 0, true);
  Probe probe = probeOf(origin, direction);
  // An entry is a node above its queue. The top one is kept apart, since most steps need no other.
  uint stack[STACK_SIZE];
  uint top = EMPTY_QUEUE;
  int depth = 0;
  int instance = 0;
  int instanceMaterial = 0;
  int instanceDepth = -1;
  uint link = NODE_LINK;
  while (link != NO_LINK) {
#ifdef INSTANCES
    if ((link & INSTANCE_LINK) != 0u) {
      instance = int(link & LINK_TARGET);
      mat3x4 toMesh = slotRows(instance);
      probe = probeOf(vec4(origin, 1.0) * toMesh, vec4(direction, 0.0) * toMesh);
      uvec4 mesh = slotTexel(instance, 3);
      link = mesh.x;
      instanceMaterial = int(mesh.y);
      if ((top & QUEUE_MASK) != EMPTY_QUEUE) stack[depth++] = top;
      top = EMPTY_QUEUE;
      instanceDepth = depth;
    }
#endif
    int target = int(link & LINK_TARGET);
    if (link >= NODE_LINK) {
      uint queue = queueOf(target, probe, hit.distance);
      if (queue != EMPTY_QUEUE) {
        if ((top & QUEUE_MASK) != EMPTY_QUEUE) stack[depth++] = top;
        top = uint(target) << QUEUE_BITS | queue;
      }
    } else {
      for (int end = target + int(link >> 24); target < end; target++) {
        Triangle triangle = triangleAt(target);
        Hit candidate = Hit(hit.distance, vec2(0.0), target, instance, instanceMaterial + triangle.material, true);
        if (meets(probe, triangle.corners, candidate)) {
#ifdef FILTERED_HITS
          if (stopsRay(candidate)) hit = candidate;
#else
          hit = candidate;
#endif
        }
      }
    }

    if ((top & QUEUE_MASK) == EMPTY_QUEUE && depth > 0) {
#ifdef INSTANCES
      if (depth == instanceDepth) {
        probe = probeOf(origin, direction);
        instanceDepth = -1;
      }
#endif
      top = stack[--depth];
    }
    uvec4 links = slotTexel(int(top >> QUEUE_BITS), 3);
    uvec2 pair = (top & 2u) == 0u ? links.xy : links.zw;
    bool over = (top & QUEUE_MASK) == EMPTY_QUEUE || anyWillDo && hit.triangle >= 0;
    link = over ? NO_LINK : (top & 1u) == 0u ? pair.x : pair.y;
    top = top & ~QUEUE_MASK | (top & QUEUE_MASK) >> 2;
  }
  return hit.triangle >= 0;
}
