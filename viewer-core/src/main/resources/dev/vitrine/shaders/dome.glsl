// Where a ray meets a sky that stands on the ground, as a direction from its middle. The dome is the eye's place from the middle of a unit sphere,
// and how far below that middle a floor cuts the sphere off. All zero is a sky at infinity.
vec3 onDome(vec4 dome, vec3 ray) {
  float along = dot(dome.xyz, ray);
  float reach = sqrt(max(along * along + 1.0 - dot(dome.xyz, dome.xyz), 0.0)) - along;
  float aboveFloor = dome.y + dome.w;
  if (aboveFloor > 0.0 && ray.y < 0.0) reach = min(reach, -aboveFloor / ray.y);
  return normalize(dome.xyz + reach * ray);
}
