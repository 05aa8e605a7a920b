#include "../table.hlsli"

void Fill(float4 a, float4 p, int4 n) {
  Put(abs(a)); Put(acos(p)); Put(asin(p)); Put(atan(a)); Put(atan2(a, a.yzwx));
  Put(ceil(a)); Put(floor(a)); Put(frac(a)); Put(round(a)); Put(trunc(a));
  Put(cos(a)); Put(sin(a)); Put(tan(p)); Put(cosh(a)); Put(sinh(a)); Put(tanh(a));
  Put(degrees(a)); Put(radians(a)); Put(exp(a)); Put(exp2(a));
  Put(log(p)); Put(log2(p)); Put(log10(p)); Put(pow(p, a)); Put(pow(p, 3));
  Put(sqrt(p)); Put(rsqrt(p)); Put(rcp(a)); Put(saturate(a)); Put(sign(a));
  Put(clamp(a, -1, p)); Put(min(a, p)); Put(max(a, 0)); Put(mad(a, p, a.wzyx));
  Put(lerp(a, n, p)); Put(lerp(a, 2, p.x)); Put(step(a, p)); Put(step(0.5, p));
  Put(smoothstep(0.2, 0.8, p)); Put(fmod(abs(a), p));
  Put(float4(length(a), distance(a.xyz, p.xyz), dot(a, p), dot(a.xy, 2)));
  Put(normalize(a)); Put3(cross(a.xyz, p.xyz)); Put(reflect(a, normalize(p)));
  Put3(refract(normalize(a.xyz), normalize(p.xyz), 0.7)); Put(faceforward(p, a, a.wzyx));
  Put(dst(a, p));
  Put(float4(any(a > 2), all(a > -2), any(floor(p * 1.3)), all(floor(a))));
  Put(isnan(a)); Put(isinf(a)); Put(isfinite(a));
  float4 first, second;
  sincos(a, first, second);
  Put(first); Put(second);
  Put(modf(a, first)); Put(first);
  Put(asfloat(asuint(a) ^ 0x80000000u)); Put(asint(a) >> 23);
}
