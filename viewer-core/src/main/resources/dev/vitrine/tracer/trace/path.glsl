#include "trace/scene.glsl"
#include "trace/backdrop.glsl"
#include "trace/lights/choice.glsl"
#include "trace/passage.glsl"

// One path from the camera. At each surface a light is sampled and so are the lobes, and the two are weighed against each other.

struct PathSample {
  vec3 radiance; // Premultiplied, and not exposed.
  float alpha; // Only the mean of many lies between zero and one.
  vec3 albedo, normal; // The denoiser's guides, with the depth.
  float depth;
  vec4 unlit; // A colour that is to be shown as it is, and its coverage.
};

// Glass needs many surfaces; light that has been scattered often adds little.
const int MOST_SURFACES = 24, MOST_SCATTERINGS = 10, SURE_SCATTERINGS = 2;

// A bounce that is less likely than this, by solid angle, has scattered the path. One that is likelier is as good as a mirror's.
const float SHARP_DENSITY = 30.0;

struct Path {
  Ray ray;
  bool alive;
  int surfaces, scatterings;
  vec3 throughput;
  float density; // Of the last bounce that turned the path, or zero before the first.
  Lighting lighting; // Where that was.
  float leastRoughness;
  float brightestLight; // The greatest irradiance along the way.
  bool unreflected;
  float openness; // How far the backdrop shows at the end of it, and not the environment.
  bool guiding; // Until a surface that is neither mirror nor clear glass has given its albedo.
  vec3 absorption; // Of the body that it is in.
  float hue; // From blue at zero to red at one.
  vec3 spectrum; // White until dispersion makes the path one of its hue alone.
};

// A surface that a path has met.
struct Vertex {
  Spot spot;
  Material material;
  Meeting meeting;
  Bsdf bsdf;
};

// A shadow ray, and what is added if it arrives. For the ground, what is added if it does not.
struct Connection {
  Ray ray;
  bool pending, punctual, unreflected;
  vec3 radiance;
  float shade;
};

// What a path sees of the backdrop: the sky's light, or the share that the page has; and the ground's shadow on either.
struct Outlook {
  vec3 sky;
  float page, shade;
  bool throughGlass;
};

// Three overlapping bands, each with a mean of one.
vec3 colorOfHue(float hue) {
  float red = smoothstep(0.5, 5.0 / 6.0, hue), blue = 1.0 - smoothstep(1.0 / 6.0, 0.5, hue);
  return 3.0 * vec3(red, 1.0 - red - blue, blue);
}

// Light as it reaches the eye. What comes by way of more surfaces than one rough one is held to a dozen times white, or it would leave specks.
vec3 carried(Path path, vec3 light, bool indirect) {
  light *= path.spectrum;
  float limit = 4.0 * max(path.brightestLight, PI * White);
  return indirect ? light * min(limit / max(largest(light), 1e-30), 1.0) : light;
}

bool hasFoundIndirectly(Path path) { return path.scatterings > 1; }

float sayOfBounce(Path path, float lightDensity) { return path.density > 0.0 ? sayOf(path.density, lightDensity) : 1.0; }

// Traces the shadow ray and then the path's own. They take turns at one call, since some compilers copy the traversal into each.
bool advance(Path path, inout Connection connection, inout PathSample result, inout Outlook outlook, out Hit hit) {
  bool found, shadow;
  do {
    shadow = connection.pending;
    Ray ray = path.ray;
    passage = Passage(PATH_RAY, path.unreflected, ray.direction, vec3(1.0), vec3(0.0));
    if (shadow) {
      ray = connection.ray;
      passage = Passage(connection.punctual ? PUNCTUAL_SHADOW_RAY : SHADOW_RAY, connection.unreflected, ray.direction, vec3(1.0), vec3(0.0));
    }
    found = findHit(ray.origin, ray.direction, ray.reach, shadow, hit);
    if (shadow) {
      vec3 passed = found ? vec3(0.0) : passedLight();
      result.radiance += connection.radiance * passed;
      outlook.shade += connection.shade * (1.0 - brightness(passed));
      connection.pending = false;
    }
  } while (shadow && path.alive);
  return found;
}

// One alpha can dim the page but neither tint nor blur it, so through glass the tinted and the scattered part come from the environment.
void escape(Path path, ivec2 pixel, inout PathSample result, inout Outlook outlook) {
  float say = sayOfBounce(path, environmentDensity(path.lighting, path.ray.direction));
#ifdef HAS_SKY
  vec3 open = path.throughput * path.openness;
  outlook.sky = carried(path, open * say * skyRadiance(normalize(path.ray.direction + skyLean(pixel))), false);
#else
  outlook.page = smallest(path.throughput) * path.openness;
  vec3 open = vec3(outlook.page);
#endif
  vec3 seen = carried(path, (path.throughput - open) * say * environmentRadiance(path.ray.direction), hasFoundIndirectly(path));
  result.radiance += seen;
  if (path.guiding && path.surfaces > 0) {
    result.albedo = min((seen + outlook.sky) / White, 1.0);
  }
}

// Also takes from the path what the way there has absorbed, by Beer's law.
Vertex arrive(inout Path path, Hit hit) {
  Spot spot = spotOf(hit);
  Material material = readMaterial(hit, ALL_MAPS);
#ifdef VOLUMES
  // The back of a body's face tells what the ray has come through, even if the path did not see it enter.
  path.throughput *= exp(-hit.distance * (has(material.traits, SOLID) && !hit.front ? material.absorption : path.absorption));
#endif
  vec3 faceNormal = hit.front ? spot.faceNormal : -spot.faceNormal;
  mat3 frame = shadingFrame(hit, spot, material);
  Meeting meeting = Meeting(-path.ray.direction, faceNormal, frame, hit.front, path.leastRoughness, mix(430.0, 670.0, path.hue));
  return Vertex(spot, material, meeting, stackLobes(material, meeting));
}

void gatherEmission(Path path, Vertex vertex, inout PathSample result) {
#ifdef EMITTERS
  float say = sayOfBounce(path, emitterDensity(path.lighting, vertex.spot, vertex.material));
  vec3 emission = say * emissionOf(vertex.material, vertex.meeting.fromOutside);
#ifdef CLEARCOAT
  emission *= vertex.bsdf.underClearcoat;
#endif
  result.radiance += carried(path, path.throughput * emission, hasFoundIndirectly(path));
#endif
}

// An unlit colour is the radiance of its surface, whatever falls on it.
void gatherUnlit(Path path, vec3 color, inout PathSample result) {
  if (path.surfaces == 0) {
    result.unlit = vec4(color, 1.0);
  } else {
    result.radiance += carried(path, path.throughput * color, false);
  }
}

void guide(inout Path path, Vertex vertex, inout PathSample result) {
  Bsdf bsdf = vertex.bsdf;
  if (path.surfaces == 0) {
    result.normal = bsdf.diffuse.normal;
    result.depth = abs(dot(vertex.spot.position - CameraPosition, path.ray.direction)) / ModelRadius;
  }
  if (path.guiding) {
    vec3 emission = vertex.material.emission / White;
    path.guiding = vertex.material.roughness < 0.1 && largest(bsdf.diffuse.albedo + emission) < 0.1 * largest(bsdf.albedo);
    result.albedo = min(path.throughput * (bsdf.albedo + emission), 1.0);
  }
}

Receiver receiverAt(Vertex vertex) {
  float chanceOfPassing = 0.0;
#ifdef DIFFUSE_TRANSMISSION
  chanceOfPassing += vertex.bsdf.translucencyChance;
#endif
#ifdef TRANSMISSION
  chanceOfPassing += vertex.bsdf.thinWallChance;
#endif
#ifdef REFRACTION
  chanceOfPassing += vertex.bsdf.glassChance;
#endif
  return Receiver(vertex.spot.position, vertex.bsdf.diffuse.normal, min(2.0 * chanceOfPassing, 1.0));
}

Connection connect(Path path, Vertex vertex, LightSample light) {
  bool through = dot(light.direction, vertex.meeting.faceNormal) < 0.0;
  // The shadow ray of the surface that scattered the path has been through this glass already.
  bool withGlass = !(light.punctual && through && path.scatterings > 0);
  float say = light.punctual ? 1.0 : sayOf(light.density, bsdfDensity(vertex.bsdf, light.direction, through));
  vec3 sent = evaluateBsdf(vertex.bsdf, light.direction, through, withGlass) * light.radiance * (say / light.density);
  vec3 radiance = carried(path, path.throughput * sent, path.scatterings > 0);
  vec3 origin = leave(vertex.spot, light.direction);
  vec3 span = light.direction * light.distance + (vertex.spot.position - origin);
  bool counts = light.density > 0.0 && light.distance > 0.0 && largest(radiance) > 0.0;
  return Connection(Ray(origin, unit(span), length(span)), counts, light.punctual, path.unreflected && through, counts ? radiance : vec3(0.0), 0.0);
}

void follow(inout Path path, Vertex vertex, Lighting lighting, Bounce bounce) {
  vec3 side = bounce.through ? -vertex.meeting.faceNormal : vertex.meeting.faceNormal;
  path.ray = Ray(leave(vertex.spot, side), bounce.direction, ENDLESS);
  path.throughput *= bounce.weight;
  path.surfaces++;
  path.unreflected = path.unreflected && bounce.through;
  path.openness = bounce.through && bounce.byGlass ? path.openness : 0.0;
  // Through a clear wall the path is still on the line that the shadow ray of its last bounce took.
  if (bounce.density > 0.0) {
    path.density = bounce.density;
    path.lighting = lighting;
    path.openness *= 1.0 - smoothstep(0.1, 0.3, vertex.material.roughness);
    path.scatterings += int(path.scatterings > 0 && !bounce.byGlass || bounce.density < SHARP_DENSITY);
    // After a wide bounce sharp lobes are widened, so that lights can be sampled through them: caustics blur, where they would be specks.
    path.leastRoughness = max(path.leastRoughness, 0.5 * min(inversesqrt(bounce.density), 1.0) * float(path.scatterings > 0));
  }
#ifdef VOLUMES
  if (bounce.through && has(vertex.material.traits, SOLID)) {
    path.absorption = vertex.meeting.fromOutside ? vertex.material.absorption : vec3(0.0);
    path.spectrum = bounce.byGlass && vertex.material.dispersion > 0.0 ? colorOfHue(path.hue) : path.spectrum;
  }
#endif
}

// Russian roulette.
void decideToGoOn(inout Path path, float number) {
  float strength = largest(path.throughput);
  float chance = path.scatterings < SURE_SCATTERINGS ? float(strength > 0.0) : min(strength, 1.0);
  path.alive = number < chance && path.surfaces < MOST_SURFACES && path.scatterings <= MOST_SCATTERINGS;
  path.throughput /= max(chance, 1e-30);
}

Path startPath(ivec2 pixel) {
  vec2 inPixel = nextPair();
  Ray ray = cameraRay(pixel, inPixel, nextPair());
  Lighting none = Lighting(Receiver(ray.origin, ray.direction, 0.0), 0.0, 0.0);
  return Path(ray, true, 0, 0, vec3(1.0), 0.0, none, 0.0, 0.0, true, 1.0, true, vec3(0.0), nextPair().x, vec3(1.0));
}

void addBackdrop(inout PathSample result, Outlook outlook) {
  result.radiance += outlook.sky * saturate(1.0 - outlook.shade);
  result.alpha = 1.0 - outlook.page * (1.0 - outlook.shade);
#ifndef HAS_SKY
  // A highlight on glass has to hide the page to be seen.
  result.alpha += outlook.throughGlass ? clamp(largest(result.radiance) / White - max(result.alpha, 0.0), 0.0, 16.0) : 0.0;
#endif
}

PathSample tracePath(ivec2 pixel, int sampleIndex) {
  startSequence(pixel, sampleIndex);
  PathSample result = PathSample(vec3(0.0), 1.0, vec3(0.0), vec3(0.0), 0.0, vec4(0.0));
  Outlook outlook = Outlook(vec3(0.0), 0.0, 0.0, false);
  Path path = startPath(pixel);
  Connection connection = Connection(path.ray, false, false, false, vec3(0.0), 0.0);
  while (path.alive || connection.pending) {
    Hit hit;
    bool found = advance(path, connection, result, outlook, hit);
    if (!path.alive) {
      break;
    }
    Vertex vertex;
    Receiver receiver;
    float fullShade = 0.0;
    if (found) {
      vertex = arrive(path, hit);
      receiver = receiverAt(vertex);
      guide(path, vertex, result);
#ifdef UNLIT
      if (has(vertex.material.traits, SELF_COLORED)) {
        gatherUnlit(path, vertex.material.color, result);
        break;
      }
#endif
    } else {
      escape(path, pixel, result, outlook);
      fullShade = meetGround(path.ray, receiver);
      if (fullShade * path.openness <= 0.0) {
        break;
      }
    }

    Lighting lighting;
    vec2 towardsLight = nextPair();
    LightSample light = sampleLights(receiver, !found, towardsLight, nextPair(), lighting);
    if (found) {
      outlook.throughGlass = outlook.throughGlass || path.surfaces == 0 && has(vertex.material.traits, TRANSMITS);
      path.brightestLight = max(path.brightestLight, lighting.total);
      gatherEmission(path, vertex, result);
      connection = connect(path, vertex, light);
      vec2 towardsBounce = nextPair();
      vec2 fates = nextPair();
      follow(path, vertex, lighting, sampleBsdf(vertex.bsdf, towardsBounce, fates.x));
      decideToGoOn(path, fates.y);
    } else {
      // Lights are sampled just as they light the ground, so the share of the rays that is blocked is the shadow.
      Ray upwards = Ray(receiver.position, light.direction, light.distance);
      connection = Connection(upwards, light.density > 0.0, light.punctual, false, vec3(0.0), fullShade);
      path.alive = false;
    }
  }
  addBackdrop(result, outlook);
  return result;
}
