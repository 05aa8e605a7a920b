// Draws the line of the first check that fails, or 0, and the number of checks that ran.

static int firstFailure;
static int checks;

void Record(bool passed, int at) {
  checks++;
  if (!passed && firstFailure == 0) firstFailure = at;
}

#define CHECK(actual, expected) Record(all(abs((actual) * 1.0 - (expected)) < 1e-4), __LINE__)

void Run();

float4 VS(float4 position : POSITION) : SV_Position { return position; }

float2 PS() : SV_Target {
  Run();
  return float2(firstFailure, checks);
}
