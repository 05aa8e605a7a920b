#include "../table.hlsli"

void Fill(float4 a, float4 p, int4 n) {
  uint4 u = abs(n);
  Put(n / 3); Put(n * n.yzwx); Put(-n); Put(~n); Put(u % 5u); Put(abs(n) % 4);
  Put(n & 12); Put(n | 3); Put(n ^ n.wzyx); Put(n << 2); Put(n >> 1); Put(1 << (u & 7));
  Put(u >> uint4(0, 1, 2, 3)); Put((uint4)n >> 28);
  Put(abs(n)); Put(sign(n)); Put(min(n, 2)); Put(max(u, 6u)); Put(clamp(n, -3, 4));
  Put((int4)a); Put((uint4)(p * 10)); Put((bool4)(n & 2)); Put(n / 2.0); Put(7 / 2 * a);
  Put(n < 0); Put(n >= n.yzwx); Put(a == a.xyxy); Put(n != 5); Put(!(n > 0));
  Put(n > 0 && a > 0); Put(n > 0 || a > 0); Put(n > 0 ? a : p); Put(n.x > 0 ? a : 3);
  Put((int4)(n > 0) + (int4)(a > 0));
  Put(0x1F + 017 + 1e1 + 2.5e-1f + .5);

  int4 m = n;
  m += 3; Put(m);
  m *= n; Put(m);
  m >>= 1; Put(m);
  m <<= int4(0, 1, 2, 3); Put(m);
  m ^= 5; Put(m);
  m.yx -= n.zw; Put(m);
  Put(m++); Put(--m);
  u %= 3u; Put(u);
}
