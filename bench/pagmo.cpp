// The peer of `make bench`: pagmo's algorithms, set as ours are.
// Usage: pagmo ALGORITHM PROBLEM DIM POP EVALS RUNS
// Prints the processor time of an evaluation in nanoseconds, and the median of the best values
// or, on UF1, of the IGD.
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <ctime>
#include <stdexcept>
#include <string>
#include <vector>

#include <pagmo/algorithm.hpp>
#include <pagmo/algorithms/cmaes.hpp>
#include <pagmo/algorithms/de.hpp>
#include <pagmo/algorithms/gwo.hpp>
#include <pagmo/algorithms/moead.hpp>
#include <pagmo/algorithms/nsga2.hpp>
#include <pagmo/algorithms/pso_gen.hpp>
#include <pagmo/population.hpp>
#include <pagmo/problems/ackley.hpp>
#include <pagmo/problems/cec2009.hpp>
#include <pagmo/problems/cec2014.hpp>
#include <pagmo/problems/rastrigin.hpp>
#include <pagmo/problems/rosenbrock.hpp>

static pagmo::problem make_problem(const std::string &name, unsigned dim)
{
    if (name == "rosenbrock")
        return pagmo::problem{pagmo::rosenbrock{dim}};
    if (name == "rastrigin")
        return pagmo::problem{pagmo::rastrigin{dim}};
    if (name == "ackley")
        return pagmo::problem{pagmo::ackley{dim}};
    if (name == "uf1")
        return pagmo::problem{pagmo::cec2009{1, false, dim}};
    if (name.rfind("cec2014/F", 0) == 0)
        return pagmo::problem{
            pagmo::cec2014{static_cast<unsigned>(std::stoul(name.substr(9))), dim}};
    throw std::invalid_argument("unknown problem " + name);
}

static pagmo::algorithm make_algorithm(const std::string &name, unsigned generations, unsigned dim,
                                       unsigned seed)
{
    const unsigned rand_1_bin = 7, inertia = 1, global_best = 1;
    if (name == "de") // tolerances of 0, so that it spends its budget
        return pagmo::algorithm{pagmo::de{generations, 0.5, 0.9, rand_1_bin, 0, 0, seed}};
    if (name == "pso")
        return pagmo::algorithm{pagmo::pso_gen{generations, 0.7298, 1.49618, 1.49618, 0.5, inertia,
                                               global_best, 4, false, seed}};
    if (name == "gwo")
        return pagmo::algorithm{pagmo::gwo{generations, seed}};
    if (name == "nsga2")
        return pagmo::algorithm{pagmo::nsga2{generations, 0.9, 20, 1.0 / dim, 20, seed}};
    if (name == "bipop-cma-es") // one descent, within the box, with the preset rates
        return pagmo::algorithm{
            pagmo::cmaes{generations, -1, -1, -1, -1, 0.2, 0, 0, false, true, seed}};
    if (name == "moead-de")
        return pagmo::algorithm{
            pagmo::moead{generations, "grid", "tchebycheff", 20, 1, 0.5, 20, 0.9, 2, true, seed}};
    throw std::invalid_argument("unknown algorithm " + name);
}

// Against the same 500 points of UF1's front as ours.
static double igd(const pagmo::population &members)
{
    const int points = 500;
    double sum = 0;
    for (int i = 0; i < points; i++) {
        const double f1 = i / (points - 1.0), f2 = 1 - std::sqrt(f1);
        double nearest = INFINITY;
        for (const auto &f : members.get_f())
            nearest = std::min(nearest, (f[0] - f1) * (f[0] - f1) + (f[1] - f2) * (f[1] - f2));
        sum += std::sqrt(nearest);
    }
    return sum / points;
}

int main(int argc, char **argv)
{
    if (argc != 7) {
        std::fputs("Usage: pagmo ALGORITHM PROBLEM DIM POP EVALS RUNS\n", stderr);
        return 2;
    }
    const auto number = [&](int i) { return static_cast<unsigned>(std::stoul(argv[i])); };
    const unsigned dim = number(3), size = number(4), budget = number(5), runs = number(6);
    std::vector<double> bests;
    double evals = 0;

    const std::clock_t start = std::clock();
    for (unsigned run = 1; run <= runs; run++) {
        pagmo::population members{make_problem(argv[2], dim), size, run};
        members = make_algorithm(argv[1], budget / size - 1, dim, runs + run).evolve(members);
        bests.push_back(members.get_problem().get_nobj() > 1 ? igd(members)
                                                             : members.champion_f()[0]);
        evals += static_cast<double>(members.get_problem().get_fevals());
    }
    const double seconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;

    std::sort(bests.begin(), bests.end());
    std::printf("%.1f %.3g\n", 1e9 * seconds / evals,
                (bests[(runs - 1) / 2] + bests[runs / 2]) / 2);
}
