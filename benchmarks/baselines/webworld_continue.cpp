// Times the published method on a web that has already evolved.
//   usage: webworld_continue FILE EVENTS
// FILE holds numbers: R and the number of species; the attribute matrix below its diagonal; the environment's
// attributes; each species' population and attributes; then predator, prey and effort for each link above the floor.
#define WEBWORLD_NO_MAIN
#include "webworld.cpp"
#include <fstream>

int main(int argc, char** argv) {
  if (argc != 3) return std::fputs("usage: webworld_continue FILE EVENTS\n", stderr), 2;
  std::ifstream in(argv[1]);
  Rng rng{1};
  World world(rng);
  double resources;
  int species;
  in >> resources >> species;
  for (int a = 0; a < K; a++)
    for (int b = 0; b < a; b++) in >> world.m[a][b], world.m[b][a] = -world.m[a][b];
  for (int& a : world.environment) in >> a;
  Web web(world, resources);
  for (int i = 1; i <= species; i++) {
    double population;
    Genome genome;
    in >> population;
    for (int& a : genome) in >> a;
    web.add(genome, 0);
    web.N[i] = population;
  }
  for (int i, j; in >> i >> j;) in >> web.f[i][j];
  web.settle();

  const long events = std::atol(argv[2]);
  const std::clock_t start = std::clock();
  double richness = 0;
  for (long event = 0; event < events; event++) {
    int parent;
    Genome genome = web.propose(rng, parent);
    web.add(genome, parent);
    web.settle();
    richness += web.size() - 1;
  }
  std::printf("mean_richness=%.1f cpu_seconds=%.3f\n", richness / events, double(std::clock() - start) / CLOCKS_PER_SEC);
}
